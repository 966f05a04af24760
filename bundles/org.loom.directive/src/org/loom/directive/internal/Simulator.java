package org.loom.directive.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.loom.causal.CausalEngine;
import org.loom.causal.Intervention;
import org.loom.causal.Shadow;
import org.loom.causal.Trace;
import org.loom.causal.WhatIfQuery;
import org.loom.directive.internal.moves.Roads;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.story.Story;

/** Makes the branch of each move. The events that moves insert join the story as possible ones, so one plan serves. */
public final class Simulator {
    private final Scene scene;
    private final CausalEngine engine;

    public Simulator(Scene scene, Collection<Move> moves) {
        this.scene = scene;
        Facts facts = scene.story().facts();
        List<EventFact> events = new ArrayList<>(facts.events());
        List<EdgeFact> edges = new ArrayList<>(facts.edges());
        for (Move move : moves) {
            if (move.change() instanceof Move.Insert insert) {
                int place = events.indexOf(scene.event());
                events.add(insert.event().told() < scene.event().told() ? place : place + 1, insert.event());
                edges.addAll(insert.edges());
            }
        }
        engine = CausalEngine.of(
                events.size() == facts.events().size() ? scene.story() : Story.of(facts.withPlot(events, edges)));
    }

    public Outcome run(Move move) {
        if (move.change() instanceof Move.Intervene intervene) {
            return replay(move, intervene.query());
        } else if (move.change() instanceof Move.Insert insert) {
            return replay(move, WhatIfQuery.of(new Intervention.Attempt(insert.event().id())));
        }
        return Outcome.told(move, move.change() instanceof Move.Retell retell ? retold(retell) : scene.story(),
                scene.event().id());
    }

    private Outcome replay(Move move, WhatIfQuery query) {
        Shadow shadow = engine.replay(query);
        Trace trace = shadow.trace();
        List<String> attempted = query.interventions().stream().filter(Intervention.Attempt.class::isInstance)
                .map(attempt -> attempt.slot().node()).toList();
        return new Outcome(move, shadow.story(), close(shadow), attempted, shadow.prevented(), shadow.enabled(),
                trace.events(), trace.blocked(), !trace.mutations().isEmpty() || !trace.socialMutations().isEmpty());
    }

    /**
     * The event that closes the scene in a branch. The author's possible events that directly follow the scene are part
     * of it, and one whose condition excludes the scene takes its place.
     */
    private String close(Shadow shadow) {
        EventFact own = scene.event();
        Story branch = shadow.story();
        Stream<EventFact> added = shadow.enabled().stream().filter(id -> scene.story().find(id).isPresent())
                .map(scene.story()::event);
        return added.filter(event -> shadow.occurs(own.id()) ? event.told() == own.told()
                : Roads.excluded(event).contains(own.id())).map(EventFact::id)
                .max(Comparator.comparingLong(id -> branch.event(id).told())).orElse(own.id());
    }

    /** The events trade their indices, so that the author's gaps stay where they are. */
    private Story retold(Move.Retell retell) {
        Story story = scene.story();
        List<EventFact> order = new ArrayList<>(story.told());
        EventFact moved = story.event(retell.event());
        order.remove(moved);
        order.add(order.indexOf(story.event(retell.neighbour())) + (retell.before() ? 0 : 1), moved);
        Map<String, Long> indices = new HashMap<>();
        Map<Long, Long> followed = new HashMap<>();
        long last = Long.MIN_VALUE;
        for (int i = 0; i < order.size(); i++) {
            // The moved event gets an index of its own even among events that share one.
            boolean apart = i > 0 && order.get(i).told() != order.get(i - 1).told();
            last = Math.max(story.told().get(i).told(), apart ? last + 1 : last);
            indices.put(order.get(i).id(), last);
            followed.put(order.get(i).told(), last);
        }
        return Story.of(story.facts().withPlot(story.facts().events().stream()
                .map(event -> event.toldAt(event.possible() ? followed.getOrDefault(event.told(), event.told())
                        : indices.get(event.id())))
                .toList(), story.facts().edges()));
    }
}
