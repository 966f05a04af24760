package org.loom.causal.internal.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.plan.Equation;
import org.loom.causal.internal.plan.Plan;
import org.loom.causal.internal.plan.Reads;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.NodeKind;
import org.loom.story.Chronology;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Derives a diagram from a plan, by taking its steps in order with whatever falls between them. */
final class Unroller {

    private record Task(Moment moment, Runnable action) {
    }

    private final Plan plan;
    private final Story story;
    private final WhatIfQuery query;
    private final Unrolling diagram;
    private final WrittenEdges edges;
    private final boolean written;

    /**
     * @param written whether to add the written edges that the replay does not read
     */
    Unroller(Plan plan, WhatIfQuery query, boolean written) {
        this.plan = plan;
        this.story = plan.story();
        this.query = query;
        this.diagram = new Unrolling(story);
        this.edges = new WrittenEdges(diagram, story);
        this.written = written;
    }

    Diagram run() {
        ReplayReads reads = new ReplayReads(diagram, story);
        reads.start();
        Deque<Task> tasks = tasks(reads);
        int taken = 0;
        for (Step step : plan.steps()) {
            runDue(tasks, step.moment(), taken);
            diagram.moveTo(step.moment(), ++taken);
            if (step instanceof Step.Happening happening) {
                happen(happening.equation());
            } else {
                reads.take(step);
            }
        }
        runDue(tasks, Moment.END, taken);
        return diagram.finish();
    }

    private void runDue(Deque<Task> tasks, Moment now, int taken) {
        while (!tasks.isEmpty() && tasks.getFirst().moment().compareTo(now) <= 0) {
            diagram.moveTo(tasks.getFirst().moment(), taken);
            tasks.removeFirst().action().run();
        }
    }

    private Deque<Task> tasks(ReplayReads reads) {
        Chronology chronology = story.chronology();
        List<Task> tasks = new ArrayList<>();
        OptionalLong parting = plan.divergence(query);
        tasks.add(new Task(parting.isPresent() ? chronology.opening(parting.getAsLong()) : Moment.START,
                () -> query.evidence().forEach(reads::abduce)));
        Long from = query.time();
        tasks.add(new Task(from == null ? Moment.START : chronology.opening(from), this::pin));
        for (ChannelFact channel : story.facts().channels()) {
            Runnable change = () -> diagram.change(Slot.of(channel.id(), Slot.Aspect.OPEN), List.of());
            Long closes = channel.closes();
            if (channel.opens() > 0) {
                tasks.add(new Task(chronology.opening(channel.opens()), change));
            }
            if (closes != null) {
                tasks.add(new Task(chronology.opening(closes), change));
            }
        }
        if (written) {
            Set<List<String>> snapshots = edges.snapshots();
            story.facts().edges().stream().filter(edge -> edges.isIdle(edge, snapshots))
                    .forEach(edge -> tasks.add(new Task(edges.momentOf(edge), () -> edges.apply(edge))));
            story.events().stream().filter(event -> !event.speech().equals(EventFact.Speech.NONE))
                    .forEach(event -> tasks.add(new Task(chronology.after(event), () -> edges.route(event))));
        }
        tasks.sort(Comparator.comparing(Task::moment));
        return new ArrayDeque<>(tasks);
    }

    private void happen(Equation equation) {
        List<Slot> parents = withNewOwners(equation.reads(story));
        if (written) {
            parents.addAll(edges.into(equation.event()));
        }
        diagram.read(story.chronology().rank(equation.event()), parents);
    }

    /** To put an object somewhere can take it from its owner, and to take it from them leaves it where they are. */
    private void pin() {
        query.interventions().stream().flatMap(given -> Surgeries.slots(given, story).stream()).distinct()
                .filter(slot -> !story.is(slot.node(), NodeKind.EVENT))
                .forEach(slot -> diagram.cut(slot, Surgeries.isPosition(slot, story)
                        ? withNewOwners(Reads.of(new Formula.IsAt(slot.node(), ""), story)) : List.of()));
    }

    /** An object is where its owner is, and an intervention may give it an owner that canon never does. */
    private List<Slot> withNewOwners(List<Slot> slots) {
        List<Slot> all = new ArrayList<>(slots);
        for (Intervention given : query.interventions()) {
            String owner = given instanceof Intervention.SetOwner set ? set.owner() : null;
            if (owner != null && slots.contains(Slot.of(given.slot().node(), Slot.Aspect.LOCATION))) {
                all.add(Slot.of(owner, Slot.Aspect.LOCATION));
            }
        }
        return all;
    }
}
