package org.loom.causal.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

import com.google.common.primitives.ImmutableIntArray;
import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Subject;
import org.loom.model.Modality;
import org.loom.story.Histories;
import org.loom.story.Story;

/**
 * Every step of a story's replay, in order.
 *
 * @param ranks each event's place in the order of events
 */
public record Plan(Story story, List<Step> steps, Map<String, Integer> ranks) {

    public static Plan of(Story story) {
        return of(story, List.of());
    }

    public static Plan of(Subject subject) {
        return subject.view(Plan.class, world -> of(Story.of(world)));
    }

    /** This plan, with the automatic edges of the world traits where the query asks for them. */
    public Plan under(WhatIfQuery query) {
        return !query.physics().worldPressure() ? this : of(story,
                AmbientEdges.worldPressure(story, divergence(query).orElse(story.chronology().start())));
    }

    /** The fabula time at which a branch parts from canon; nothing if that is the start of the story. */
    public OptionalLong divergence(WhatIfQuery query) {
        Long from = query.time();
        if (query.interventions().isEmpty()) {
            return from == null ? OptionalLong.empty() : OptionalLong.of(from);
        }
        long earliest = Long.MAX_VALUE;
        for (Intervention intervention : query.interventions()) {
            if (story.is(intervention.slot().node(), NodeKind.EVENT)) {
                earliest = Math.min(earliest, story.event(intervention.slot().node()).time());
            } else if (from == null) {
                return OptionalLong.empty();
            } else {
                earliest = Math.min(earliest, from);
            }
        }
        return OptionalLong.of(earliest);
    }

    /** The events whose condition says something else than canon does. */
    public List<EventFact> contradictions() {
        return steps.stream().filter(Step.Happening.class::isInstance).map(step -> ((Step.Happening) step).equation())
                .filter(equation -> equation.contradictsCanon(story)).map(Equation::event).toList();
    }

    private static Plan of(Story story, List<EdgeFact> moreAmbientEdges) {
        Histories histories = story.histories();
        List<Step> steps = new ArrayList<>();
        story.facts().entities().forEach(node -> histories.entity(node.id()).entries()
                .forEach(entry -> steps.add(new Step.EntityChange(entry.moment(), node.id(), entry))));
        story.facts().objects().forEach(node -> histories.object(node.id()).entries()
                .forEach(entry -> steps.add(new Step.ObjectChange(entry.moment(), node.id(), entry))));
        story.facts().worldTraits().forEach(node -> histories.worldTrait(node.id()).entries()
                .forEach(entry -> steps.add(new Step.WorldChange(entry.moment(), node.id(), entry))));
        histories.axes().keySet().forEach(key -> histories.changesOf(key)
                .forEach(entry -> steps.add(new Step.AxisChange(entry.moment(), key, entry))));
        story.events().stream().filter(EventFact::possible).forEach(event -> steps.addAll(pushes(event, story)));
        steps.addAll(AmbientEdges.steps(story, moreAmbientEdges));
        Map<String, Integer> ranks = new HashMap<>();
        story.events().forEach(event -> ranks.put(event.id(), ranks.size()));
        for (EventFact event : story.events()) {
            Equation equation = Equation.of(event, story);
            steps.add(new Step.Happening(story.chronology().before(event), equation, ImmutableIntArray.copyOf(
                    equation.necessary().stream().map(ranks::get).sorted(Comparator.reverseOrder()).toList())));
        }
        // The sort is stable, so the steps of one moment stay as they were added.
        steps.sort(Comparator.comparing(Step::moment));
        return new Plan(story, List.copyOf(steps), Collections.unmodifiableMap(ranks));
    }

    private static List<Step.Push> pushes(EventFact event, Story story) {
        record Arrival(String target, long time) {
        }

        Map<Arrival, List<EdgeFact>> groups = new LinkedHashMap<>();
        for (EdgeFact edge : story.edgesFrom(event.id())) {
            long time = event.time() + Math.max(0, edge.delay());
            if (edge.modality() == Modality.MUTATION && time <= story.chronology().end()
                    && (story.is(edge.target(), NodeKind.ENTITY) || story.is(edge.target(), NodeKind.WORLD_TRAIT))) {
                groups.computeIfAbsent(new Arrival(edge.target(), time), unseen -> new ArrayList<>()).add(edge);
            }
        }
        return groups.entrySet().stream()
                .map(group -> new Step.Push(story.chronology().momentOf(group.getKey().time(), event.id()), event.id(),
                        group.getKey().target(), List.copyOf(group.getValue())))
                .toList();
    }
}
