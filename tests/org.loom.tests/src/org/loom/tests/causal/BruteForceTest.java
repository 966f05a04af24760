package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.loom.causal.CausalEngine;
import org.loom.causal.Intervention;
import org.loom.causal.Shadow;
import org.loom.causal.WhatIfQuery;
import org.loom.model.Necessity;
import org.loom.tests.Worlds;

/** Random Boolean models, solved by trying every assignment, against the replay. */
class BruteForceTest {
    private static final int EVENTS = 7;
    private static final int MODELS = 150;

    /** An equation over a bit set of events, and the clauses that say the same in the language. */
    private record Rule(String clauses, Predicate<Integer> holds) {
    }

    @Test
    void everyPairOfInterventionsGivesTheOneSolution() {
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed);
            List<Rule> rules = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            int canon = 0;
            for (int event = 0; event < EVENTS; event++) {
                Rule rule = event > 0 && random.nextBoolean() ? condition(random, event, 2)
                        : edges(random, event, canon);
                rules.add(rule);
                canon |= rule.holds().test(canon) ? 1 << event : 0;
                text.append(has(canon, event) ? "" : "possible ").append("outcome E").append(event).append(" { ")
                        .append(rule.clauses().startsWith("(") ? "when " : "").append(rule.clauses()).append(" }\n");
            }
            compare(rules, CausalEngine.of(Worlds.story(text.toString())), text.toString());
        }
    }

    private static void compare(List<Rule> rules, CausalEngine engine, String text) {
        IntStream.range(0, 1 << EVENTS).filter(pinned -> Integer.bitCount(pinned) <= 2).forEach(pinned -> IntStream
                .range(0, 1 << EVENTS).filter(values -> (values & ~pinned) == 0).forEach(values -> {
                    List<Integer> solutions = IntStream.range(0, 1 << EVENTS).filter(all -> (all & pinned) == values
                            && events().allMatch(at -> has(pinned, at)
                                    || has(all, at) == rules.get(at).holds().test(all)))
                            .boxed().toList();
                    Shadow shadow = engine.replay(WhatIfQuery.of(events().filter(at -> has(pinned, at))
                            .<Intervention>mapToObj(at -> new Intervention.SetEvent("E" + at, has(values, at)))
                            .toList()));

                    assertEquals(solutions,
                            List.of(events().filter(at -> shadow.occurs("E" + at)).map(at -> 1 << at).sum()),
                            () -> text + "pinned " + pinned + " to " + values);
                }));
    }

    private static Rule condition(Random random, int before, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            int parent = random.nextInt(before);
            boolean wanted = random.nextInt(3) > 0;
            return new Rule((wanted ? "(E" : "(not E") + parent + ")", all -> has(all, parent) == wanted);
        }
        Rule left = condition(random, before, depth - 1);
        Rule right = condition(random, before, depth - 1);
        boolean both = random.nextBoolean();
        return new Rule("(" + left.clauses() + (both ? " and " : " or ") + right.clauses() + ")",
                both ? left.holds().and(right.holds()) : left.holds().or(right.holds()));
    }

    /** Links from events that canon has. The event occurs in canon, or else never unless it is forced. */
    private static Rule edges(Random random, int before, int canon) {
        int[] parents = new int[Necessity.VALUES.size()];
        StringBuilder clauses = new StringBuilder();
        IntStream.range(0, before).filter(parent -> has(canon, parent) && random.nextBoolean()).forEach(parent -> {
            Necessity necessity = Necessity.VALUES.get(random.nextInt(parents.length));
            parents[necessity.ordinal()] |= 1 << parent;
            clauses.append("because E").append(parent).append(' ').append(necessity.getLiteral()).append(' ');
        });
        int necessary = parents[Necessity.NECESSARY.ordinal()];
        int sufficient = parents[Necessity.SUFFICIENT.ordinal()];
        boolean occurs = random.nextInt(5) > 0;
        return new Rule(clauses.toString(),
                all -> occurs && (all & necessary) == necessary && (sufficient == 0 || (all & sufficient) != 0));
    }

    private static IntStream events() {
        return IntStream.range(0, EVENTS);
    }

    private static boolean has(int set, int event) {
        return (set >> event & 1) == 1;
    }
}
