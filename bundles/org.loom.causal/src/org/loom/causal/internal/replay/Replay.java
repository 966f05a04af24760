package org.loom.causal.internal.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.plan.Plan;
import org.loom.causal.internal.plan.Step;
import org.loom.story.Chronology;
import org.loom.story.Moment;

/**
 * Plays a plan from start to end under a query.
 *
 * <p>A world may date a snapshot or a belief before the event that brings it. The replay then has to guess whether that
 * event occurs, and plays again until every guess is right.
 */
public final class Replay {
    private final Plan plan;
    private final BranchState state;
    private final Noise noise;
    private final Surgery surgery;
    private final Abduction abduction;
    private final Happenings happenings;
    private final EntityChanges entities;
    private final OtherChanges others;
    private final Pushes pushes;
    private final Sways sways;

    private Replay(Plan plan, WhatIfQuery query, Noise noise, Set<String> expectedToTurn) {
        this.plan = plan;
        this.noise = noise;
        state = new BranchState(plan.story(), plan.ranks(), query, expectedToTurn);
        Gate gate = new Gate(query.physics(), noise);
        Provenance provenance = new Provenance(state);
        surgery = new Surgery(state, provenance);
        abduction = new Abduction(state, provenance);
        happenings = new Happenings(state);
        pushes = new Pushes(state, gate);
        entities = new EntityChanges(state, provenance, abduction);
        others = new OtherChanges(state, pushes, abduction);
        sways = new Sways(state, gate, pushes);
    }

    /** The query must have passed {@link QueryCheck}. */
    public static BranchState run(Plan plan, WhatIfQuery query, Noise noise) {
        return run(plan, query, noise, (state, step) -> { });
    }

    /**
     * @param watcher is shown the state just before each step, with the step's index, in every pass
     */
    public static BranchState run(Plan plan, WhatIfQuery query, Noise noise, ObjIntConsumer<BranchState> watcher) {
        Set<Set<String>> tried = new HashSet<>();
        Set<String> guess = query.interventions().stream()
                .filter(given -> given instanceof Intervention.SetEvent set
                        && set.occurs() == plan.story().event(set.event()).possible())
                .map(given -> given.slot().node()).collect(Collectors.toSet());
        while (true) {
            tried.add(guess);
            BranchState state = new Replay(plan, query, noise, guess).play(watcher);
            if (state.guessedRight()) {
                return state;
            }
            guess = state.turnedAfterAsking();
            if (tried.contains(guess) || tried.size() > plan.story().events().size()) {
                state.log().note("A change that is dated before its own event decides whether that event happens. "
                        + "No branch is consistent with that; date the change at or after its event.");
                return state;
            }
        }
    }

    private BranchState play(ObjIntConsumer<BranchState> watcher) {
        Chronology chronology = plan.story().chronology();
        Long from = state.query().time();
        OptionalLong divergence = plan.divergence(state.query());
        NavigableMap<Moment, List<Runnable>> agenda = new TreeMap<>();
        // Evidence comes before the intervention, as in Pearl's abduction, action, prediction.
        agenda.computeIfAbsent(divergence.isPresent() ? chronology.opening(divergence.getAsLong()) : Moment.START,
                unseen -> new ArrayList<>()).add(abduction::apply);
        agenda.computeIfAbsent(from == null ? Moment.START : chronology.opening(from), unseen -> new ArrayList<>())
                .add(surgery::pinState);

        surgery.prepare(noise);
        for (int index = 0; index < plan.steps().size(); index++) {
            Step step = plan.steps().get(index);
            runDue(agenda, step.moment());
            state.moveTo(step.moment());
            watcher.accept(state, index);
            take(step);
        }
        runDue(agenda, Moment.END);
        state.moveTo(Moment.END);
        return state;
    }

    private void runDue(NavigableMap<Moment, List<Runnable>> agenda, Moment now) {
        while (!agenda.isEmpty() && agenda.firstKey().compareTo(now) <= 0) {
            Map.Entry<Moment, List<Runnable>> due = agenda.pollFirstEntry();
            state.moveTo(due.getKey());
            due.getValue().forEach(Runnable::run);
        }
    }

    private void take(Step step) {
        if (step instanceof Step.Happening happening) {
            happenings.decide(happening);
        } else if (step instanceof Step.EntityChange change) {
            entities.apply(change);
        } else if (step instanceof Step.ObjectChange change) {
            others.apply(change);
        } else if (step instanceof Step.WorldChange change) {
            others.apply(change);
        } else if (step instanceof Step.AxisChange change) {
            others.apply(change);
        } else if (step instanceof Step.Push push) {
            pushes.apply(push);
        } else if (step instanceof Step.Sway sway) {
            sways.apply(sway);
        }
    }
}
