package org.loom.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.loom.edit.Edit;
import org.loom.edit.Field;
import org.loom.facts.Origin;
import org.loom.model.Entity;
import org.loom.model.Event;
import org.loom.model.Location;
import org.loom.model.LoomPackage;
import org.loom.model.Node;
import org.loom.model.StoryObject;
import org.loom.model.WorldTrait;

/** The fields of each family of nodes. */
final class NodeFields {
    private final Patch patch;
    private final Node node;
    private final Slots slots;
    private final List<Setting> all = new ArrayList<>();

    NodeFields(Patch patch, Node node) {
        this.patch = patch;
        this.node = node;
        slots = new Slots(patch, node);
    }

    List<Setting> all() {
        all.add(Setting.of(Fields.NAME, node.getName(), List.of(), "How the text refers to it.",
                value -> Operations.apply(new Edit.Rename(node.getName(), value), patch, false)));
        all.add(Setting.of("label", node.getLabel(), List.of(), "What readers see. By default, the name in words.",
                value -> Titles.setLabel(patch, node, value)));
        if (Titles.isDescribed(node)) {
            all.add(Setting.of("description", (String) node.eGet(node.eClass().getEStructuralFeature("description")),
                    List.of(), "What it is like.", value -> Titles.setDescription(patch, node, value)));
        }
        if (node instanceof Event event) {
            event(event);
        } else if (node instanceof Entity entity) {
            add("at", "location", "Where they are before the story.");
            add("status", "status", "Before the story. By default healthy.");
            add("always", "constants", "Tags that never change, with commas between them.");
            entity.getTraits().forEach(trait -> keyed("trait " + trait.getKey()).ifPresent(all::add));
        } else if (node instanceof StoryObject object) {
            add("at", "location", "Where it lies before the story.");
            add("owner", "owner", "Who has it before the story.");
            object.getProperties().forEach(one -> keyed("property " + one.getKey()).ifPresent(all::add));
        } else if (node instanceof Location place) {
            place.getAmbients().forEach(one -> keyed("ambient " + one.getKey()).ifPresent(all::add));
        } else if (node instanceof WorldTrait trait) {
            all.add(Fields.valueOf(patch, "magnitude", "From 0 to 1, before the story. By default 0.5.",
                    Optional.ofNullable(trait.getMagnitude()), true,
                    value -> Clauses.add(patch, node, "magnitude " + value)));
            add("category", "category", "Its kind.");
            add("domains", "domains", "The mechanisms through which it acts at full weight.");
        } else {
            add("medium", "medium", "What carries it.");
            add("direction", "directionality", "All to all, the first to the rest, or the first to the second.");
            add("since", "opens", "The time at which it opens.");
            add("until", "closes", "The time at which it closes.");
        }
        return all;
    }

    private void add(String key, String feature, String help) {
        all.add(slots.of(key, feature, help));
    }

    private void event(Event event) {
        Origin kind = patch.text().spans(event, "kind").get(0);
        Field kinds = slots.of("kind", "kind", "What sort of event it is.").field();
        all.add(new Setting(kinds, value -> patch.replace(kind, Slots.choice("kind", value, kinds.choices()))));
        all.add(Slots.flag("possible", event.isPossible(), "A road not taken: it does not occur in canon.", on -> {
            if (on && !event.isPossible()) {
                patch.replace(Spans.before(kind), "possible ");
            } else if (!on) {
                patch.text().spans(event, "possible").forEach(word -> patch.remove(event, word));
            }
        }));
        add("time", "time", "When it happens. By default, one after the event written before it.");
        add("told", "told", "Its place in the telling. By default, one after the event told before it.");
        Setting actors = slots.of("by", "actors", "Who does it, with commas between them.");
        all.add(new Setting(actors.field(), value -> {
            Deleting.removeValues(patch, event, LoomPackage.Literals.EVENT__UNATTRIBUTED, word -> true);
            actors.writer().accept(value);
        }));
        add("on", "targets", "Whom it is done to, or what it is about.");
        add("at", "place", "Where it happens.");
        add("from", "speaker", "Who speaks.");
        add("to", "addressees", "Who is meant to hear.");
        add("via", "channel", "The channel, if it is not face to face.");
        add("says", "content", "What is said or disclosed.");
        add("truth", "truth", "Whether that is so.");
        add("intensity", "intensity", "From 0 to 10: its weight in dramatic irony. By default 1.");
        all.add(Fields.condition(patch, event));
    }

    /** A trait, an ambient value or a property, whether or not the node has it yet. */
    Optional<Setting> keyed(String key) {
        String keyword = node instanceof Entity ? "trait" : node instanceof Location ? "ambient"
                : node instanceof StoryObject ? "property" : null;
        if (keyword == null || !key.startsWith(keyword + " ")) {
            return Optional.empty();
        }
        String name = key.substring(keyword.length() + 1);
        Optional<EObject> part = node.eContents().stream().filter(one -> {
            EStructuralFeature feature = one.eClass().getEStructuralFeature("key");
            return feature != null && name.equals(one.eGet(feature));
        }).findFirst();
        boolean numeric = !(node instanceof StoryObject);
        return Optional.of(Fields.valueOf(patch, key, numeric ? "From 0 to 1, before the story." : "Before the story.",
                part, numeric, value -> Clauses.add(patch, node, keyword + " " + Slots.word(name) + " " + value)));
    }
}
