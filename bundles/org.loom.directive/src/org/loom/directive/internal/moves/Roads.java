package org.loom.directive.internal.moves;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.directive.Candidate;
import org.loom.directive.internal.Move;
import org.loom.directive.internal.Scene;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.model.Necessity;
import org.loom.story.Story;

/**
 * The world's possible events. Taking a road also takes the possible events that it requires, and leaves out the
 * events of canon that its condition excludes.
 */
public final class Roads {
    private static final int MOST = 100;

    private Roads() {
    }

    static List<Move> of(Scene scene) {
        Story story = scene.story();
        return story.events().stream().filter(EventFact::possible)
                .sorted(Comparator.comparingDouble(event -> Math.abs((double) event.told() - scene.event().told())))
                .limit(MOST).map(event -> take(event, story)).toList();
    }

    private static Move take(EventFact road, Story story) {
        List<Intervention> steps = new ArrayList<>();
        Set<String> taken = new HashSet<>(List.of(road.id()));
        Set<String> replaced = new LinkedHashSet<>();
        Deque<EventFact> open = new ArrayDeque<>(List.of(road));
        while (!open.isEmpty()) {
            EventFact event = open.removeFirst();
            steps.add(0, new Intervention.Attempt(event.id()));
            replaced.addAll(excluded(event));
            required(event, story).stream().map(story::event)
                    .filter(cause -> cause.possible() && taken.add(cause.id())).forEach(open::add);
        }
        replaced.forEach(id -> steps.add(new Intervention.SetEvent(id, false)));
        List<String> lost = replaced.stream().filter(id -> !story.event(id).possible())
                .map(id -> Move.quoted(id, story)).toList();
        return new Move("enable:" + road.id(), Candidate.Kind.ENABLE, "Let " + Move.quoted(road.id(), story) + " happen"
                + (lost.isEmpty() ? "" : ", in place of " + Names.list(lost, "and")), road.id(),
                new Move.Intervene(WhatIfQuery.of(steps)));
    }

    /** The events that this one cannot do without: by its condition, or with none by its necessary causes. */
    public static List<String> required(EventFact event, Story story) {
        Formula when = event.when();
        return when != null ? demands(when, true).toList()
                : story.edgesInto(event.id()).stream().filter(edge -> edge.necessity() == Necessity.NECESSARY
                        && story.is(edge.source(), NodeKind.EVENT)).map(EdgeFact::source).toList();
    }

    /** The events that must not happen if this one's condition is to hold. */
    public static List<String> excluded(EventFact event) {
        Formula when = event.when();
        return when == null ? List.of() : demands(when, false).toList();
    }

    private static Stream<String> demands(Formula formula, boolean occurs) {
        return literals(formula, true).filter(literal -> literal.getValue() == occurs).map(Map.Entry::getKey);
    }

    /** The occurrences that follow from the formula's having a value. Of alternatives, none does. */
    private static Stream<Map.Entry<String, Boolean>> literals(Formula formula, boolean value) {
        if (formula instanceof Formula.Occurs occurs) {
            return Stream.of(Map.entry(occurs.event(), value));
        } else if (formula instanceof Formula.Not not) {
            return literals(not.operand(), !value);
        }
        return (value ? formula instanceof Formula.All : formula instanceof Formula.Any)
                ? formula.operands().stream().flatMap(operand -> literals(operand, value)) : Stream.empty();
    }
}
