package org.loom.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.junit.jupiter.api.Test;
import org.loom.causal.CausalEngine;
import org.loom.causal.Intervention;
import org.loom.causal.Physics;
import org.loom.causal.Shadow;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.calculus.Preflight;
import org.loom.causal.internal.diagram.Diagram;
import org.loom.causal.internal.diagram.Diagrams;
import org.loom.causal.internal.diagram.Surgeries;
import org.loom.causal.internal.diagram.Variable;
import org.loom.causal.internal.graph.Digraph;
import org.loom.causal.internal.graph.Loops;
import org.loom.causal.internal.plan.Plan;
import org.loom.causal.internal.replay.BranchState;
import org.loom.causal.internal.replay.Noise;
import org.loom.causal.internal.replay.Replay;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Subject;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.tests.causal.RandomWorlds;

/** The diagram against the real replay, on random worlds. */
class DiagramLawTest {
    private static final int WORLDS = Integer.getInteger("loom.seeds", 60);
    private static final int QUERIES = 12;

    /** Law 3, on the diagram that has no more edges than the replay reads, and for every variable at every step. */
    @Test
    void whatIsNoDescendantDoesNotChange() {
        int spared = 0;
        int changed = 0;
        for (int seed = 0; seed < WORLDS; seed++) {
            Subject subject = new Subject(RandomWorlds.story(seed).facts());
            for (int draw = 0; draw < QUERIES; draw++) {
                WhatIfQuery query = query(Story.of(subject), seed * QUERIES + draw);
                Diagram diagram = Diagrams.of(subject).replayed(query);
                Surgeries surgeries = new Surgeries(diagram, query.interventions());
                BitSet descendants = new BitSet();
                query.interventions().forEach(given -> descendants.or(surgeries.descendants(given)));
                Plan plan = Plan.of(subject).under(query);
                List<Object> canon = values(diagram, plan, query.doing(List.of()));
                List<Object> branch = values(diagram, plan, query);
                for (int node = 0; node < canon.size(); node++) {
                    if (!descendants.get(node)) {
                        assertEquals(canon.get(node), branch.get(node),
                                diagram.variable(node) + " in world " + seed + " under " + query);
                        spared++;
                    } else if (!canon.get(node).equals(branch.get(node))) {
                        changed++;
                    }
                }
            }
        }
        assertTrue(changed > WORLDS * QUERIES && spared > changed, spared + " spared, " + changed + " changed");
    }

    @Test
    void theTargetsComeOutTheSameWithoutWhatRuleThreeExcludes() {
        int excluded = 0;
        for (int seed = 0; seed < WORLDS; seed++) {
            Subject subject = new Subject(RandomWorlds.story(seed).facts());
            Story story = Story.of(subject);
            CausalEngine engine = CausalEngine.of(subject);
            for (int draw = 0; draw < QUERIES; draw++) {
                WhatIfQuery query = query(story, seed * QUERIES + draw).given(draw % 3 > 0 ? List.of()
                        : List.of("P" + seed % 4, story.canon().get(draw % story.canon().size()).id()));
                Shadow whole = engine.replay(query);
                for (String target : List.of("E" + draw, "E" + (draw + 5) % QUERIES, "P" + draw % 4)) {
                    List<Intervention> idle = Preflight.run(subject, query, List.of(target), false).excluded();
                    Shadow pruned = engine.replay(query.doing(
                            query.interventions().stream().filter(given -> !idle.contains(given)).toList()));
                    if (whole.trace().notes().stream().noneMatch(note -> note.contains("No branch is consistent"))) {
                        assertEquals(outcome(whole, target), outcome(pruned, target),
                                target + " in world " + seed + " without " + idle + " of " + query);
                    }
                    excluded += idle.size();
                }
            }
        }
        assertTrue(excluded > WORLDS * QUERIES, excluded + " excluded");
    }

    @Test
    void thereIsNoCycleUnlessAChangeIsDatedBeforeItsEvent() {
        int loops = 0;
        for (int seed = 0; seed < WORLDS; seed++) {
            assertEquals(List.of(), Loops.of(graph(seed, false)), "world " + seed);
            loops += Loops.of(graph(seed, true)).size();
            assertEquals(List.of(), Loops.of(Loops.untie(graph(seed, true))), "world " + seed);
        }
        assertTrue(loops > 0);
    }

    private static Digraph graph(int seed, boolean early) {
        return Diagrams.of(new Subject(RandomWorlds.story(seed, 12, early).facts())).written(WhatIfQuery.of()).graph();
    }

    private static WhatIfQuery query(Story story, int seed) {
        return RandomWorlds.query(story, seed).under(new Physics(seed % 5 == 0, 0, seed % 7 == 0, false));
    }

    private static Object outcome(Shadow shadow, String target) {
        return target.startsWith("E") ? shadow.occurs(target) : Portrait.of(shadow.end().entity(target));
    }

    /** A variable is read before the first step after it, unless a later variable of its slot has come by then. */
    private static List<Object> values(Diagram diagram, Plan plan, WhatIfQuery query) {
        List<Object> values = new ArrayList<>(Collections.nCopies(diagram.graph().size(), "not seen"));
        ListMultimap<Integer, Integer> byStep = ArrayListMultimap.create();
        for (int node = 0; node < values.size(); node++) {
            Variable variable = diagram.variable(node);
            int self = node;
            if (diagram.versions(variable.slot()).stream()
                    .noneMatch(later -> later > self && diagram.variable(later).step() == variable.step())) {
                byStep.put(variable.isEvent() ? plan.steps().size() : variable.step(), node);
            }
        }
        BiConsumer<BranchState, Integer> reader = (state, step) -> byStep.get(step)
                .forEach(node -> values.set(node, read(diagram.variable(node).slot(), state)));
        reader.accept(Replay.run(plan, query, Noise.NONE, reader::accept), plan.steps().size());
        return values;
    }

    private static Object read(Slot slot, BranchState state) {
        String id = slot.node();
        Story story = state.story();
        return switch (slot.aspect()) {
            case OCCURRENCE -> state.occurs(id);
            case TRUTH_VALUE -> String.valueOf(state.truth(id));
            case TRAITS -> story.is(id, NodeKind.LOCATION) ? state.ambient(id, slot.key())
                    : state.entity(id).trait(slot.key());
            case RELATIONSHIPS -> state.axis(Variable.axis(slot));
            case MAGNITUDE -> state.worldTrait(id).magnitude().value();
            case STATUS -> state.entity(id).status();
            case LOCATION -> String.valueOf(story.is(id, NodeKind.OBJECT) ? state.object(id).location()
                    : state.entity(id).location());
            case OWNER -> String.valueOf(state.object(id).owner());
            case PROPERTIES -> state.object(id).properties().getOrDefault(slot.key(), "");
            case BELIEFS -> state.entity(id).beliefs().stream().filter(belief -> belief.target().equals(slot.key()))
                    .toList();
            case OPEN -> state.isOpen(id);
        };
    }
}
