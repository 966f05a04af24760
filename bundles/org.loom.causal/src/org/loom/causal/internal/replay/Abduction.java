package org.loom.causal.internal.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Slot;
import org.loom.facts.AxisKey;
import org.loom.facts.BeliefFact;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.LevelFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.model.Evidence;
import org.loom.model.Modality;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.Phrases;
import org.loom.story.Story;

/**
 * Rung 3: carries what canon later shows of the evidence back to where the branch parts from it. This is the paper's
 * heuristic blend, and not Bayesian inference over noise terms.
 */
final class Abduction {
    private static final double TRAIT_PRECISION = 1;

    private record Applied(Slot slot, String event) {
    }

    private record Brought(String holder, String target, String text) {
    }

    private final BranchState state;
    private final Provenance provenance;
    private final Story story;
    private final Set<Slot> blended = new HashSet<>();
    private final Set<Applied> applied = new HashSet<>();
    private final Set<Brought> brought = new HashSet<>();

    Abduction(BranchState state, Provenance provenance) {
        this.state = state;
        this.provenance = provenance;
        this.story = state.story();
    }

    /** Whether the evidence has already taken the place of this canon step. */
    boolean standsFor(Slot slot, @Nullable String trigger) {
        return blended.contains(slot) || trigger != null && applied.contains(new Applied(slot, trigger));
    }

    /** Whether the belief was carried back and is still held, so that canon must not add it a second time. */
    boolean hasBrought(String holder, BeliefFact belief) {
        return brought.contains(new Brought(holder, belief.target(), belief.text()))
                && state.entity(holder).beliefs().stream().anyMatch(held -> isSame(held, belief));
    }

    private static boolean isSame(BeliefFact one, BeliefFact other) {
        return one.target().equals(other.target()) && one.text().equals(other.text());
    }

    void apply() {
        List<String> evidence = state.query().evidence();
        evidence.stream().filter(id -> story.is(id, NodeKind.ENTITY)).forEach(id -> {
            blendTraits(id);
            blendAxes(id);
            bringBeliefs(id);
        });
        evidence.stream().filter(id -> story.is(id, NodeKind.EVENT)).map(story::event).forEach(this::applyEvent);
    }

    private double blend(double prior, double inertia, double evidence, double precision) {
        return Numbers.tidy(state.query().physics().legacyBlend() ? prior + (1 - inertia) * (evidence - prior)
                : (inertia * prior + precision * evidence) / (inertia + precision));
    }

    private void blendTraits(String id) {
        EntityState now = state.entity(id);
        Map<String, LevelFact> traits = new LinkedHashMap<>();
        story.at(Moment.END).entity(id).traits().forEach((name, last) -> {
            LevelFact prior = now.level(name).orElse(last.at(0));
            traits.put(name, prior.at(blend(prior.value(), prior.inertia(), last.value(), TRAIT_PRECISION)));
            record(Slot.trait(id, name), name, last.value() - prior.value());
        });
        state.entityTrack(id).impose(Snapshots.traits(state.time(), null, traits), state.moment());
    }

    private void blendAxes(String id) {
        story.facts().relationships().stream().filter(known -> known.source().equals(id))
                .forEach(known -> known.metrics().forEach((axis, metric) -> {
                    AxisKey key = new AxisKey(id, known.target(), axis);
                    if (metric.observed() && !blended.contains(Slot.axis(key))) {
                        double prior = state.axis(key);
                        double last = story.at(Moment.END).axis(key);
                        // A third, two thirds or one.
                        double precision = EdgeFact.weightOf(metric.evidence()) / EdgeFact.weightOf(Evidence.STRONG);
                        state.axisTrack(key).impose(state.moment(), blend(prior, metric.inertia(), last, precision));
                        record(Slot.axis(key), "rel." + Slot.axis(key).key(), last - prior);
                    }
                }));
    }

    private void record(Slot slot, String key, double delta) {
        blended.add(slot);
        state.log().hiddenDelta(slot.node(), key, delta);
        if (delta != 0) {
            state.log().blame(slot, slot.node());
        }
    }

    private void bringBeliefs(String id) {
        List<BeliefFact> held = state.entityTrack(id).current().beliefs();
        List<BeliefFact> added = new ArrayList<>();
        for (BeliefFact belief : story.at(Moment.END).entity(id).beliefs()) {
            if (isEvidence(id, belief) && held.stream().noneMatch(old -> isSame(old, belief))) {
                added.add(new BeliefFact(belief.target(), belief.text(), belief.confidence(), belief.inertia(),
                        state.time(), belief.event(), belief.channel(), belief.evidence(), belief.mistaken(),
                        belief.proposition(), belief.extra(), belief.origin()));
                brought.add(new Brought(id, belief.target(), belief.text()));
                state.log().blame(Slot.beliefs(id, belief.target()), id);
            }
        }
        state.entityTrack(id).impose(Snapshots.beliefs(state.time(), List.of(), added), state.moment());
    }

    private boolean isEvidence(String holder, BeliefFact belief) {
        String event = belief.event();
        String channel = belief.channel();
        return provenance.lostSource(belief, belief.established()).isEmpty()
                && !(event != null && story.is(event, NodeKind.EVENT) && Provenance.isNoEvidence(state.truth(event)))
                && !(channel != null && story.is(channel, NodeKind.CHANNEL)
                        && story.channel(channel).intelligibilityFor(holder) < ChannelFact.UNDERSTOOD);
    }

    /** The event's mutation edges apply at once, with no gate, in place of its later steps. */
    private void applyEvent(EventFact event) {
        if (Provenance.isNoEvidence(state.truth(event.id()))) {
            state.log().note(Phrases.event(event.id(), story) + " is false or performative, so it is no evidence.");
            return;
        } else if (event.time() < state.moment().time()) {
            state.log().note(Phrases.event(event.id(), story) + " happens before the branch, so it adds no evidence.");
            return;
        }
        story.edgesFrom(event.id()).stream()
                .filter(edge -> edge.modality() == Modality.MUTATION && story.is(edge.target(), NodeKind.ENTITY))
                .forEach(edge -> Pushes.touched(List.of(edge), state.entity(edge.target())).stream()
                        .filter(trait -> !blended.contains(Slot.trait(edge.target(), trait)))
                        .forEach(trait -> applyEdge(edge, trait)));
    }

    private void applyEdge(EdgeFact edge, String trait) {
        String id = edge.target();
        LevelFact level = Snapshots.level(state.entity(id), trait);
        double impulse = Pushes.impulse(edge, trait, edge.weight(), story).value();
        state.entityTrack(id).impose(Snapshots.traits(state.time(), null,
                Map.of(trait, level.at(Numbers.unit(Numbers.tidy(level.value() + impulse))))), state.moment());
        applied.add(new Applied(Slot.trait(id, trait), edge.source()));
        state.log().hiddenDelta(edge.source(), id + "." + trait, impulse);
        state.log().blame(Slot.trait(id, trait), edge.source());
    }
}
