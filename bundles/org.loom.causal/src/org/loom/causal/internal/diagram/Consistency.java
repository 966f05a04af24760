package org.loom.causal.internal.diagram;

import java.util.Objects;

import org.loom.causal.Intervention;
import org.loom.facts.Formula;
import org.loom.model.Relation;
import org.loom.story.Conditions;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Rule 1. */
final class Consistency {
    private Consistency() {
    }

    /** Whether canon, in that state, already has what the intervention sets. */
    static boolean holds(Intervention given, Story story, StoryState canon) {
        if (given instanceof Intervention.SetEvent set) {
            return canon.occurs(set.event()) == set.occurs();
        } else if (given instanceof Intervention.Attempt attempt) {
            return canon.occurs(attempt.event());
        } else if (given instanceof Intervention.SetOwner set) {
            return Objects.equals(canon.object(set.object()).owner(), set.owner());
        } else if (given instanceof Intervention.SetProperty set) {
            return set.value().equals(canon.object(set.object()).properties().get(set.key()));
        } else if (given instanceof Intervention.SetChannel set) {
            return canon.isOpen(set.channel()) == set.open();
        } else if (given instanceof Intervention.SetBelief set) {
            return canon.entity(set.entity()).beliefs().stream().anyMatch(set::matches) == set.held();
        }
        return Conditions.hold(term(given), story, canon);
    }

    private static Formula term(Intervention given) {
        if (given instanceof Intervention.SetTruth set) {
            return new Formula.TruthIs(set.event(), set.truth());
        } else if (given instanceof Intervention.SetTrait set) {
            return new Formula.TraitIs(set.subject(), set.trait(), Relation.EQUAL, set.value());
        } else if (given instanceof Intervention.SetAxis set) {
            return new Formula.AxisIs(set.key(), Relation.EQUAL, set.value());
        } else if (given instanceof Intervention.SetMagnitude set) {
            return new Formula.MagnitudeIs(set.worldTrait(), Relation.EQUAL, set.value());
        } else if (given instanceof Intervention.SetStatus set) {
            return new Formula.StatusIs(set.entity(), set.status());
        }
        Intervention.SetLocation set = (Intervention.SetLocation) given;
        return new Formula.IsAt(set.subject(), set.location());
    }
}
