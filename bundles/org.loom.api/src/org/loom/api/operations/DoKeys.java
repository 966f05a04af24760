package org.loom.api.operations;

import java.util.List;
import java.util.Set;

import org.loom.causal.DoLines;
import org.loom.causal.Intervention;
import org.loom.dsl.LoomFiles;
import org.loom.facts.AxisKey;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.model.Axis;
import org.loom.model.Status;
import org.loom.model.Truth;
import org.loom.story.Story;

/** Reads interventions as users type them: {@code KEY=VALUE}, or a {@code do} line of the language. */
public final class DoKeys {
    private static final Set<String> YES = Set.of("true", "yes", "1", "on", "occurred", "happened");
    private static final Set<String> NO = Set.of("false", "null", "no", "0", "off", "prevented", "never_happened",
            "removed", "averted", "not_occurred", "absent", "blocked", "did_not_occur", "didnt_occur", "didn't_occur",
            "disabled");
    private static final Set<String> OPEN = Set.of("open", "active", "true", "on");
    private static final Set<String> SEVERED = Set.of("severed", "disabled", "down", "closed", "false", "off");
    private static final Set<String> NOBODY = Set.of("null", "nobody", "none", "");

    private DoKeys() {
    }

    /**
     * @throws BadInputException if one cannot be understood, or names what the story lacks
     */
    public static List<Intervention> parse(Story story, List<String> texts) {
        return texts.stream().flatMap(text -> parse(story, text).stream()).toList();
    }

    private static List<Intervention> parse(Story story, String typed) {
        // The key is made of names. The value may be a text, which stays as it is.
        int equals = Math.max(0, typed.indexOf('='));
        String text = Names.composed(typed.substring(0, equals)) + typed.substring(equals);
        if (DoKey.isKey(text, story)) {
            return List.of(parse(story, DoKey.of(text, story)));
        } else if (!text.strip().contains(" ")) {
            throw new BadInputException("--do " + text + " gives no value. Write KEY=VALUE, as in " + text + "=false.");
        }
        return DoLines.interventions(LoomFiles.formula(text));
    }

    private static Intervention parse(Story story, DoKey key) {
        return switch (key.node().family()) {
            case EVENT -> event(key);
            case ENTITY -> entity(key, story);
            case OBJECT -> object(key, story);
            case CHANNEL -> channel(key);
            case WORLD_TRAIT -> {
                key.require("a number from 0 to 1", "", "value", "magnitude", "magnitude.value", "strength");
                yield new Intervention.SetMagnitude(key.id(), key.number());
            }
            case LOCATION -> new Intervention.SetTrait(key.id(), key.level("ambient_state.", "AMBIENT"), key.number());
        };
    }

    private static Intervention event(DoKey key) {
        if (key.pathIs("truth_value", "truth")) {
            return new Intervention.SetTruth(key.id(), key.oneOf(Truth.VALUES));
        }
        key.require("true or false, or to .truth_value=false", "", "event_type", "occurs", "occurred", "status");
        return new Intervention.SetEvent(key.id(), key.choice(YES, NO, "true or false"));
    }

    private static Intervention channel(DoKey key) {
        if (key.pathIs("participant_ids") && key.value().replace(" ", "").equals("[]")) {
            return new Intervention.SetChannel(key.id(), false);
        }
        key.require("severed or open", "", "status", "active", "open");
        return new Intervention.SetChannel(key.id(), key.choice(OPEN, SEVERED, "severed or open"));
    }

    private static Intervention entity(DoKey key, Story story) {
        if (key.pathIs("status")) {
            return new Intervention.SetStatus(key.id(),
                    "alive".equalsIgnoreCase(key.value()) ? Status.HEALTHY : key.oneOf(Status.VALUES));
        } else if (key.pathIs("location", "location_id")) {
            return new Intervention.SetLocation(key.id(), story.location(key.value()).id());
        } else if (key.path().startsWith("relationships.")) {
            return new Intervention.SetAxis(axis(key, story), key.number());
        } else if (key.path().startsWith("beliefs.")) {
            boolean held = !NOBODY.contains(key.word()) && !"false".equals(key.word());
            return new Intervention.SetBelief(key.id(), story.resolve(key.pathAfter("beliefs.")).id(),
                    held ? key.value() : null, held);
        }
        return new Intervention.SetTrait(key.id(), key.level("traits.", "TRAIT"), key.number());
    }

    private static AxisKey axis(DoKey key, Story story) {
        String rest = key.pathAfter("relationships.").replaceFirst("\\.value$", "");
        int dot = rest.lastIndexOf('.');
        Axis axis = AxisKey.axisNamed(rest.substring(dot + 1)).filter(found -> dot > 0).orElseThrow(
                () -> key.wrong("write " + key.id() + ".relationships.OTHER.AXIS, where the axis is affinity, fear "
                        + "or power_dynamic"));
        return new AxisKey(key.id(), story.entity(rest.substring(0, dot)).id(), axis);
    }

    private static Intervention object(DoKey key, Story story) {
        if (key.pathIs("owner", "owner_id")) {
            return new Intervention.SetOwner(key.id(), NOBODY.contains(key.word()) && story.find(key.value()).isEmpty()
                    ? null : story.entity(key.value()).id());
        } else if (key.pathIs("location", "location_id")) {
            return new Intervention.SetLocation(key.id(), story.location(key.value()).id());
        } else if (key.path().startsWith("properties.")) {
            return new Intervention.SetProperty(key.id(), key.pathAfter("properties."), key.value());
        }
        throw key.wrong("of an object, you can set .owner, .location or .properties.NAME");
    }
}
