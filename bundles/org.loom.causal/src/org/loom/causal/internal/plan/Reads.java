package org.loom.causal.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.loom.causal.Slot;
import org.loom.facts.Formula;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.story.Story;

/** Which variables a formula depends on. */
public final class Reads {
    private Reads() {
    }

    public static List<Slot> of(Formula formula, Story story) {
        return formula.terms().stream().flatMap(term -> ofTerm(term, story).stream()).distinct().toList();
    }

    /** Where a traveller can go depends on where they are, and on who holds the keys. */
    public static List<Slot> route(String traveller, Story story) {
        List<Slot> slots = new ArrayList<>(List.of(Slot.of(traveller, Slot.Aspect.LOCATION)));
        story.routes().keys().forEach(key -> slots.add(Slot.of(key, Slot.Aspect.OWNER)));
        return slots;
    }

    private static List<Slot> ofTerm(Formula term, Story story) {
        if (term instanceof Formula.Occurs occurs) {
            return List.of(Slot.of(occurs.event(), Slot.Aspect.OCCURRENCE));
        } else if (term instanceof Formula.TraitIs is) {
            return List.of(Slot.trait(is.subject(), is.trait()));
        } else if (term instanceof Formula.AxisIs is) {
            return List.of(Slot.axis(is.key()));
        } else if (term instanceof Formula.MagnitudeIs is) {
            return List.of(Slot.of(is.worldTrait(), Slot.Aspect.MAGNITUDE));
        } else if (term instanceof Formula.StatusIs is) {
            return List.of(Slot.of(is.entity(), Slot.Aspect.STATUS));
        } else if (term instanceof Formula.IsAt at) {
            return place(at.subject(), story);
        } else if (term instanceof Formula.Has has) {
            return List.of(Slot.of(has.object(), Slot.Aspect.OWNER));
        } else if (term instanceof Formula.Believes believes) {
            return List.of(Slot.beliefs(believes.entity(), believes.target()));
        } else if (term instanceof Formula.IsOpen open) {
            return List.of(Slot.of(open.channel(), Slot.Aspect.OPEN));
        }
        return term instanceof Formula.TruthIs is ? List.of(Slot.of(is.event(), Slot.Aspect.TRUTH_VALUE)) : List.of();
    }

    /** An object is wherever its owner is, so the place of everyone who ever owns it counts. */
    private static List<Slot> place(String subject, Story story) {
        List<Slot> slots = new ArrayList<>(List.of(Slot.of(subject, Slot.Aspect.LOCATION)));
        if (story.is(subject, NodeKind.OBJECT)) {
            ObjectFact object = story.object(subject);
            slots.add(Slot.of(subject, Slot.Aspect.OWNER));
            Set<String> owners = new LinkedHashSet<>();
            Optional.ofNullable(object.owner()).ifPresent(owners::add);
            object.timeline().forEach(change -> Optional.ofNullable(change.object().owner()).ifPresent(owners::add));
            owners.stream().filter(owner -> story.is(owner, NodeKind.ENTITY))
                    .forEach(owner -> slots.add(Slot.of(owner, Slot.Aspect.LOCATION)));
        }
        return slots;
    }
}
