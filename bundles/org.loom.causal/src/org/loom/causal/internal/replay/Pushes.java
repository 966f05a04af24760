package org.loom.causal.internal.replay;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.loom.causal.Mutation;
import org.loom.causal.NoisyOr;
import org.loom.causal.Slot;
import org.loom.causal.SocialMutation;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.LevelFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.story.EntityState;
import org.loom.story.Story;

/** Sends the mutation edges of an enabled event through the gate. */
final class Pushes {
    private static final String MAGNITUDE = "magnitude";

    private final BranchState state;
    private final Gate gate;
    private final Story story;

    Pushes(BranchState state, Gate gate) {
        this.state = state;
        this.gate = gate;
        this.story = state.story();
    }

    /** The traits that mutation edges touch: those that they name, or all. "status" and the like are no traits. */
    static Set<String> touched(List<EdgeFact> edges, EntityState target) {
        Set<String> traits = new LinkedHashSet<>();
        for (EdgeFact edge : edges) {
            String trait = edge.trait();
            if (trait == null) {
                traits.addAll(target.traits().keySet());
            } else if (edge.delta() != null || target.traits().containsKey(trait)) {
                traits.add(trait);
            }
        }
        return traits;
    }

    /** What a mutation edge of that weight does to a trait that it touches. */
    static Gate.Impulse impulse(EdgeFact edge, String trait, double weight, Story story) {
        Double delta = edge.delta();
        if (delta != null && (edge.trait() != null || story.is(edge.target(), NodeKind.WORLD_TRAIT))) {
            return new Gate.Impulse(edge.source(), delta * weight, weight);
        }
        double attenuated = weight * MechanismTable.factor(edge, trait, story);
        return new Gate.Impulse(edge.source(), attenuated, attenuated);
    }

    void apply(Step.Push step) {
        if (!state.occurs(step.event())) {
            return;
        }
        String target = step.target();
        if (story.is(target, NodeKind.WORLD_TRAIT)) {
            push(Slot.of(target, Slot.Aspect.MAGNITUDE), MAGNITUDE, state.worldTrait(target).magnitude(), step.edges(),
                    step.event()).ifPresent(level -> state.worldTrack(target)
                            .apply(Snapshots.magnitude(state.time(), step.event(), level)));
            return;
        }
        Map<String, LevelFact> moved = new LinkedHashMap<>();
        EntityState now = state.entity(target);
        for (String trait : touched(step.edges(), now)) {
            List<EdgeFact> edges = step.edges().stream()
                    .filter(edge -> edge.trait() == null || trait.equals(edge.trait())).toList();
            push(Slot.trait(target, trait), trait, Snapshots.level(now, trait), edges, step.event())
                    .ifPresent(level -> moved.put(trait, level));
        }
        if (!moved.isEmpty()) {
            state.entityTrack(target).apply(Snapshots.traits(state.time(), step.event(), moved));
        }
    }

    private Optional<LevelFact> push(Slot slot, String trait, LevelFact level, List<EdgeFact> edges, String event) {
        Gate.Outcome outcome = gate.pass(slot.node(), trait,
                edges.stream().map(edge -> impulse(edge, trait, gate.weight(edge), story)).toList(), level.inertia(),
                state.moment());
        return settle(slot, trait, level, outcome, outcome.shift(), event);
    }

    /** Logs a shift as a mutation or a block, and gives the new level if there is one. */
    Optional<LevelFact> settle(Slot slot, String trait, LevelFact level, Gate.Outcome outcome, double shift,
            String cause) {
        NoisyOr chances = outcome.chances();
        if (chances != null) {
            state.log().add(chances);
        }
        if (Triggers.isHeld(slot, true, outcome.impact(), cause, state)) {
            return Optional.empty();
        } else if (shift == 0) {
            state.log().add(outcome.block(slot.node(), trait));
            return Optional.empty();
        }
        double value = Numbers.unit(Numbers.tidy(level.value() + shift));
        state.log().add(new Mutation(slot.node(), trait, level.value(), value, outcome.impact(), level.inertia(), shift,
                state.time(), cause));
        state.log().blame(slot, cause);
        return Optional.of(level.at(value));
    }

    /** The value of an axis after an enabled event's social mutation. Noisy-OR and drift are for traits only. */
    double shift(AxisKey key, EdgeFact edge) {
        double now = state.axis(key);
        Double stated = edge.delta();
        Double result = edge.result();
        double delta = stated != null ? stated : result != null ? result - now : 0;
        double impact = Numbers.tidy(delta * gate.weight(edge));
        Slot slot = Slot.axis(key);
        if (impact == 0 || Triggers.isHeld(slot, true, impact, edge.source(), state)) {
            return now;
        }
        double inertia = areStrangers(key) ? 0 : story.histories().axes().get(key).inertia();
        double shift = Gate.excess(impact, inertia);
        if (shift == 0) {
            state.log().add(new Gate.Outcome(impact, inertia, 0, null).block(key.source(), slot.key()));
            return now;
        }
        double value = key.clamp(Numbers.tidy(now + shift));
        state.log().add(new SocialMutation(key.source(), key.target(), key.axis(), now, value, impact, inertia, shift,
                state.time(), edge.source()));
        return value;
    }

    /** A first impression meets no inertia. */
    private boolean areStrangers(AxisKey key) {
        return state.axis(key) == 0 && story.facts().relationships().stream()
                .noneMatch(known -> known.source().equals(key.source()) && known.target().equals(key.target()));
    }
}
