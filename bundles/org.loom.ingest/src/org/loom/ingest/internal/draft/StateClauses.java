package org.loom.ingest.internal.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.ingest.internal.replies.Consequences;
import org.loom.ingest.internal.replies.Ontology;

/** What the consequences specialist found. Chunks are read side by side, so a trait moves by steps. */
final class StateClauses {
    private final Draft draft;
    private final Sheet sheet;
    private final Map<String, Long> times;
    /** "Oda.guilt", for each trait that has a level by now. */
    private final Set<String> levels = new HashSet<>();

    StateClauses(Draft draft, Sheet sheet, Map<String, Long> times) {
        this.draft = draft;
        this.sheet = sheet;
        this.times = times;
    }

    void write() {
        draft.replies(Ontology.Cast.class).flatMap(reply -> reply.characters().stream())
                .forEach(person -> sheet.own(person.name(), Sheet.PERSON).ifPresent(id -> person.traits()
                        .forEach(trait -> levels.add(id + "." + Sheet.word(trait.name())))));
        ListMultimap<String, Consequences.Effects> effects = ArrayListMultimap.create();
        draft.scenes().stream().flatMap(scene -> scene.consequences().events().stream())
                .forEach(each -> sheet.own(each.event(), Sheet.EVENT).ifPresent(id -> effects.put(id, each)));
        times.keySet().forEach(id -> effects.get(id).forEach(each -> write(id, each)));
    }

    static String step(double step) {
        return (step < 0 ? " -= " : " += ") + Sheet.number(Math.abs(step));
    }

    private void write(String id, Consequences.Effects effects) {
        effects.statuses().forEach(each -> then(id, each.who(), Sheet.PERSON, "status",
                Optional.of("is " + each.status().getLiteral())));
        effects.moves().forEach(each -> then(id, each.who(), Sheet.ACTOR, "place",
                sheet.name(id, each.to(), Sheet.PLACE).map(place -> "is at " + place)));
        effects.gains().forEach(each -> then(id, each.who(), Sheet.PERSON, each.object(),
                sheet.name(id, each.object(), Sheet.THING).map(object -> "has " + object)));
        effects.traits().stream().filter(each -> each.step() != 0).forEach(
                each -> sheet.node(id, each.who(), Sheet.PERSON).ifPresent(who -> trait(id, who, each)));
        effects.beliefs().forEach(each -> then(id, each.who(), Sheet.PERSON, each.belief().text(),
                sheet.belief(id, each.belief())));
    }

    private void then(String id, String who, List<NodeKind> kinds, String key, Optional<String> what) {
        sheet.name(id, who, kinds).ifPresent(subject -> what.ifPresent(
                text -> sheet.add(id, subject + " " + key, "then " + subject + " " + text)));
    }

    private void trait(String id, Register.Node who, Consequences.Step step) {
        String word = Sheet.word(step.trait());
        Optional<String> held = draft.base().filter(world -> !who.isNew()).flatMap(world -> world.at(times.get(id))
                .entity(who.id()).traits().keySet().stream().filter(name -> Sheet.word(name).equals(word)).findFirst());
        String what = "then " + Names.quoted(who.id()) + "." + Names.quoted(held.orElse(word));
        String inertia = step.inertia().map(value -> " inertia " + Sheet.number(value)).orElse("");
        if (held.isPresent() || levels.contains(who.id() + "." + word)) {
            sheet.add(id, what, what + step(step.step()) + inertia);
        } else if (step.step() < 0) {
            sheet.note("In " + id + ", left out a fall in " + who.id() + "'s " + word + ", which had no level.");
        } else if (sheet.add(id, what, what + " = " + Sheet.number(step.step()) + inertia)) {
            levels.add(who.id() + "." + word);
        }
    }
}
