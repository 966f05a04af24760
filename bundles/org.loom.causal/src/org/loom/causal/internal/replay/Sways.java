package org.loom.causal.internal.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.causal.Block;
import org.loom.causal.Physics;
import org.loom.causal.Slot;
import org.loom.causal.Trace;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.plan.AmbientEdges;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.EdgeFact;
import org.loom.facts.LevelFact;
import org.loom.facts.Numbers;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * Ambient influence. Canon's snapshots already hold whatever it did there, so a branch gets only the difference: its
 * own shift less canon's, and only where a source differs from canon.
 */
public final class Sways {
    private final BranchState state;
    private final Gate gate;
    private final Pushes pushes;
    private final Story story;

    Sways(BranchState state, Gate gate, Pushes pushes) {
        this.state = state;
        this.gate = gate;
        this.pushes = pushes;
        this.story = state.story();
    }

    /** Runs all ambient edges up to a time once, in full, on canon as it is at that time. */
    public static Trace forward(Story story, long time, Physics physics) {
        Moment moment = new Moment(time, Integer.MAX_VALUE);
        BranchState state = new BranchState(story, Map.of(), WhatIfQuery.of().under(physics), Set.of());
        state.moveTo(moment);
        story.facts().entities().forEach(node -> story.histories().entity(node.id()).entries().stream()
                .filter(entry -> entry.moment().time() <= time).forEach(state.entityTrack(node.id())::follow));
        story.facts().objects().forEach(node -> story.histories().object(node.id()).entries().stream()
                .filter(entry -> entry.moment().time() <= time).forEach(state.objectTrack(node.id())::follow));
        story.facts().worldTraits().forEach(node -> story.histories().worldTrait(node.id()).entries().stream()
                .filter(entry -> entry.moment().time() <= time).forEach(state.worldTrack(node.id())::follow));

        Gate gate = new Gate(physics, Noise.NONE);
        Sways sways = new Sways(state, gate, new Pushes(state, gate));
        List<EdgeFact> edges = AmbientEdges
                .all(story, physics.worldPressure() ? AmbientEdges.worldPressure(story, time) : List.of())
                .filter(edge -> edge.time() + edge.delay() <= time).toList();
        AmbientEdges.at(moment, edges).forEach(step -> sways.sway(step, false));
        return state.log().toTrace();
    }

    void apply(Step.Sway step) {
        sway(step, true);
    }

    private void sway(Step.Sway step, boolean lessCanon) {
        EntityState now = state.entity(step.target());
        Map<String, LevelFact> moved = new LinkedHashMap<>();
        now.traits().forEach((trait, level) -> {
            List<Pull> pulls = pulls(step, trait, state);
            List<Pull> canonPulls = lessCanon ? pulls(step, trait, state.canon()) : List.of();
            if (!pulls.equals(canonPulls)) {
                move(step, trait, level, pulls, canonPulls).ifPresent(next -> moved.put(trait, next));
            }
        });
        if (!moved.isEmpty()) {
            state.entityTrack(step.target()).apply(Snapshots.traits(state.time(), null, moved));
        }
    }

    private Optional<LevelFact> move(Step.Sway step, String trait, LevelFact level, List<Pull> pulls,
            List<Pull> canonPulls) {
        String target = step.target();
        Gate.Outcome outcome = pass(target, trait, level, pulls);
        if (step.circular()) {
            state.log().add(new Block(target, trait, outcome.impact(), level.inertia(), Block.Reason.CYCLE,
                    story.name(target) + " sways, at that same time, someone who sways them"));
            return Optional.empty();
        }
        Pull cutOff = pulls.stream().filter(pull -> !pull.reaches()).findFirst().orElse(null);
        double canonShift = canonPulls.isEmpty() || !canonPulls.stream().allMatch(Pull::reaches) ? 0
                : pass(target, trait, Snapshots.level(state.canon().entity(target), trait), canonPulls).shift();
        double shift = Numbers.tidy((cutOff == null ? outcome.shift() : 0) - canonShift);
        if (cutOff != null) {
            state.log().add(new Block(target, trait, outcome.impact(), level.inertia(), Block.Reason.SPATIAL,
                    story.name(cutOff.edge().source()) + " has no way to " + story.name(target)));
        }
        if (shift == 0 && (cutOff != null || outcome.shift() != 0 || pulls.isEmpty())) {
            return Optional.empty();
        }
        String source = Stream.concat(pulls.stream().filter(pull -> !canonPulls.contains(pull)),
                canonPulls.stream().filter(pull -> !pulls.contains(pull))).findFirst().orElseThrow().edge().source();
        return pushes.settle(Slot.trait(target, trait), trait, level, outcome, shift, source);
    }

    private Gate.Outcome pass(String target, String trait, LevelFact level, List<Pull> pulls) {
        List<Gate.Impulse> impulses = pulls.stream()
                .map(pull -> pull.impulse(trait, level.value(), gate.weight(pull.edge()), story)).toList();
        return gate.pass(target, trait, impulses, level.inertia(), state.moment());
    }

    private List<Pull> pulls(Step.Sway step, String trait, StoryState where) {
        return step.edges().stream().flatMap(edge -> Pull.of(edge, trait, story, where).stream()).toList();
    }
}
