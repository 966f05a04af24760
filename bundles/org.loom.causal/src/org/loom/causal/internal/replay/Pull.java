package org.loom.causal.internal.replay;

import java.util.Optional;

import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.WorldTraitFact;
import org.loom.story.EntityState;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * What the source of an ambient edge offers one trait of its target.
 *
 * @param toward whether the strength is a value that the trait is drawn toward, and not a push upward
 * @param reaches false if the source is a character with no way to the target
 */
record Pull(EdgeFact edge, double strength, boolean toward, boolean reaches) {

    /** Nothing if the edge is for another trait, or its source is dead. */
    static Optional<Pull> of(EdgeFact edge, String trait, Story story, StoryState state) {
        NodeFact source = story.resolve(edge.source());
        String named = edge.trait();
        boolean namesAmbient = source instanceof LocationFact place && place.ambients().containsKey(named);
        if (named != null && !named.equals(trait)
                && (!namesAmbient || story.entity(edge.target()).traits().containsKey(named))) {
            return Optional.empty();
        }
        if (source instanceof EntityFact) {
            return fromCharacter(edge, trait, story, state);
        } else if (source instanceof LocationFact place) {
            return Optional.of(new Pull(edge, place.ambients().keySet().stream()
                    .filter(name -> !namesAmbient || name.equals(named))
                    .mapToDouble(name -> state.ambient(place.id(), name)).max().orElse(1), false, true));
        }
        return Optional.of(new Pull(edge,
                source instanceof WorldTraitFact ? state.worldTrait(source.id()).magnitude().value() : 1, false, true));
    }

    private static Optional<Pull> fromCharacter(EdgeFact edge, String trait, Story story, StoryState state) {
        EntityState source = state.entity(edge.source());
        String from = source.location();
        String to = state.entity(edge.target()).location();
        boolean reaches = from == null || to == null || story.routes().canReach(from, to, edge.source(), state);
        boolean shares = source.traits().containsKey(trait);
        return source.alive() ? Optional.of(new Pull(edge, shares ? source.trait(trait) : 1, shares, reaches))
                : Optional.empty();
    }

    Gate.Impulse impulse(String trait, double now, double weight, Story story) {
        Double delta = edge.delta();
        if (delta != null && trait.equals(edge.trait())) {
            return new Gate.Impulse(edge.source(), delta * strength * weight, weight);
        }
        double attenuated = weight * MechanismTable.factor(edge, trait, story);
        return new Gate.Impulse(edge.source(), (toward ? strength - now : strength) * attenuated, attenuated);
    }
}
