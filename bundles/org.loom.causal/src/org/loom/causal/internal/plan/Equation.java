package org.loom.causal.internal.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.EventChange;
import org.loom.causal.Slot;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.model.Modality;
import org.loom.model.Necessity;
import org.loom.model.Relation;
import org.loom.story.Conditions;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.story.WorldTraitState;

/**
 * When an event occurs. With a {@code when}, its parents by edges do not count, and the three lists of them are empty.
 *
 * @param necessary canon events, each of which takes it along when it falls
 * @param background world traits, each of which takes it along when it goes out of force
 * @param sufficient events that hold it up as long as one of them occurs
 */
public record Equation(EventFact event, List<String> necessary, List<String> background, List<String> sufficient,
        List<Need> needs) {

    static Equation of(EventFact event, Story story) {
        Set<String> necessary = new LinkedHashSet<>();
        Set<String> background = new LinkedHashSet<>();
        Set<String> sufficient = new LinkedHashSet<>();
        boolean byEdges = event.when() == null && !event.possible();
        for (EdgeFact edge : story.edgesInto(event.id())) {
            if (!byEdges || edge.modality() != Modality.CHAIN_REACTION) {
                continue;
            }
            boolean fromEvent = story.is(edge.source(), NodeKind.EVENT);
            if (edge.necessity() == Necessity.SUFFICIENT && fromEvent) {
                sufficient.add(edge.source());
            } else if (edge.necessity() == Necessity.NECESSARY && fromEvent && story.inCanon(edge)) {
                necessary.add(edge.source());
            } else if (edge.necessity() == Necessity.NECESSARY && story.is(edge.source(), NodeKind.WORLD_TRAIT)) {
                background.add(edge.source());
            }
        }
        // Causes that canon does without cannot be what holds the event up.
        boolean heldUp = sufficient.stream().anyMatch(parent -> !story.event(parent).possible());
        return new Equation(event, List.copyOf(necessary), List.copyOf(background),
                heldUp ? List.copyOf(sufficient) : List.of(), needsOf(event, story));
    }

    /** A canon event keeps only the needs that canon meets: it cannot fall over one that it already does without. */
    private static List<Need> needsOf(EventFact event, Story story) {
        List<String> actors = event.agents().stream().filter(agent -> story.is(agent, NodeKind.ENTITY)).toList();
        String place = event.place();
        Set<Need> needs = new LinkedHashSet<>();
        actors.forEach(actor -> needs.add(new Need.Able(actor)));
        for (EdgeFact edge : story.edgesInto(event.id())) {
            if (edge.modality() == Modality.AFFORDANCE_GATE) {
                story.find(edge.source()).flatMap(source -> gate(source, place, actors)).ifPresent(needs::add);
            }
        }
        story.find(event.speech().channel()).flatMap(channel -> gate(channel, place, actors)).ifPresent(needs::add);
        if (place != null) {
            actors.forEach(actor -> needs.add(new Need.Reach(actor, place)));
        }
        StoryState canon = story.before(event);
        return needs.stream().filter(need -> event.possible() || need.isMet(story, canon)).toList();
    }

    private static Optional<Need> gate(NodeFact source, @Nullable String place, List<String> actors) {
        return switch (source.family()) {
            case ENTITY -> Optional.of(
                    new Need.Holds(new Formula.StatusIs(source.id(), null), EventChange.Reason.AFFORDANCE));
            case WORLD_TRAIT -> Optional.of(new Need.Holds(inForce(source.id()), EventChange.Reason.AFFORDANCE));
            case CHANNEL -> Optional.of(new Need.Holds(new Formula.IsOpen(source.id()), EventChange.Reason.CHANNEL));
            case OBJECT -> place == null ? Optional.empty() : Optional.of(new Need.AtHand(source.id(), place, actors));
            case LOCATION, EVENT -> Optional.empty();
        };
    }

    public static Formula inForce(String worldTrait) {
        return new Formula.MagnitudeIs(worldTrait, Relation.AT_LEAST, WorldTraitState.IN_FORCE);
    }

    /** Every variable that decides whether the event occurs. */
    public List<Slot> reads(Story story) {
        Set<Slot> slots = new LinkedHashSet<>();
        Formula when = event.when();
        if (when != null) {
            slots.addAll(Reads.of(when, story));
        }
        necessary.forEach(parent -> slots.add(Slot.of(parent, Slot.Aspect.OCCURRENCE)));
        sufficient.forEach(parent -> slots.add(Slot.of(parent, Slot.Aspect.OCCURRENCE)));
        background.forEach(trait -> slots.add(Slot.of(trait, Slot.Aspect.MAGNITUDE)));
        needs.forEach(need -> slots.addAll(need.reads(story)));
        return List.copyOf(slots);
    }

    /** Whether the equation, worked out on canon, gives something else than canon has. */
    public boolean contradictsCanon(Story story) {
        Formula when = event.when();
        StoryState canon = story.before(event);
        return when != null && event.possible() == (Conditions.hold(when, story, canon)
                && needs.stream().allMatch(need -> need.isMet(story, canon)));
    }
}
