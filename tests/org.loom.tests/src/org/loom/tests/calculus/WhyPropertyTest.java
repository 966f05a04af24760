package org.loom.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.causal.CausalEngine;
import org.loom.causal.EventChange;
import org.loom.causal.Intervention;
import org.loom.causal.Trace;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.calculus.ActualCauses;
import org.loom.causal.calculus.Claim;
import org.loom.causal.calculus.Verdict;
import org.loom.causal.calculus.Witness;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.loom.tests.Worlds;
import org.loom.tests.causal.RandomWorlds;

/** {@code why} against brute force. */
class WhyPropertyTest {
    private static final int EVENTS = 7;

    /** A condition as text, and as a test on the mask of the events that occur. */
    private record Condition(String text, IntPredicate holds) {
    }

    /** Here brute force has an evaluator of its own, and shares nothing with the engine. */
    @Test
    void agreesOnRandomBooleanModels() {
        int joint = 0;
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            List<Condition> equations = IntStream.range(0, EVENTS).mapToObj(event -> draw(random, event, 2)).toList();
            int canon = solve(equations, 0, 0);
            String text = IntStream.range(0, EVENTS)
                    .mapToObj(event -> ((canon >> event & 1) == 0 ? "possible " : "") + "outcome E" + event
                            + " { when " + equations.get(event).text() + " }\n")
                    .collect(Collectors.joining());
            joint += compare(Worlds.world(text).subject(), random,
                    (flipped, held) -> solve(equations, flipped | held, canon ^ flipped) ^ canon, text);
        }
        assertTrue(joint > 30, "causes of several events: " + joint);
    }

    /** Conditions over state, needs, pushes and sways; with {@code early}, changes dated before their events. */
    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void agreesOnRandomStories(boolean early) {
        int joint = 0;
        for (int seed = 0; seed < Integer.getInteger("loom.seeds", 25); seed++) {
            Subject subject = new Subject(RandomWorlds.story(seed, EVENTS, early).facts());
            Story story = Story.of(subject);
            CausalEngine engine = CausalEngine.of(subject);
            joint += compare(subject, new Random(seed), (flipped, held) -> {
                Trace trace = engine.replay(WhatIfQuery.of(BruteForce.members(flipped | held)
                        .<Intervention>mapToObj(event -> new Intervention.SetEvent("E" + event,
                                story.event("E" + event).possible() == ((flipped >> event & 1) == 1)))
                        .toList())).trace();
                return trace.notes().isEmpty()
                        ? BruteForce.mask(trace.events().stream().map(EventChange::event).toList()) : 0;
            }, "seed " + seed);
        }
        assertTrue(joint > 0, "causes of several events: " + joint);
    }

    /** Gives the number of causes of more than one event, so that callers can tell that they met some. */
    private static int compare(Subject subject, Random random, IntBinaryOperator turned, String model) {
        Story story = Story.of(subject);
        List<Set<Integer>> expected = BruteForce.causes(EVENTS, turned);
        for (int effect = 0; effect < EVENTS; effect++) {
            String where = "E" + effect + " in " + model;
            Claim claim = Claim.canon(story.event("E" + effect));
            ActualCauses found = ActualCauses.of(subject, claim, null);
            assertEquals(ActualCauses.Coverage.ALL, found.coverage(), where);
            assertEquals(expected.get(effect).stream().sorted().toList(),
                    found.witnesses().stream().map(witness -> BruteForce.mask(witness.cause())).sorted().toList(),
                    where);
            for (Witness witness : found.witnesses()) {
                assertIsPlain(witness, 1 << effect, turned, where);
            }
            Set<Integer> asked = new HashSet<>(expected.get(effect));
            random.ints(4, 0, 1 << EVENTS).forEach(set -> asked.add(set & random.nextInt()));
            for (int set : asked) {
                if (set != 0 && set != 1 << effect) {
                    Verdict verdict = Verdict.of(subject, BruteForce.members(set)
                            .mapToObj(event -> Claim.canon(story.event("E" + event))).toList(), claim, null);
                    assertEquals(expected.get(effect).contains(set), verdict.outcome() == Verdict.Outcome.CAUSE, where);
                }
            }
        }
        return (int) expected.stream().flatMap(Set::stream).filter(set -> Integer.bitCount(set) > 1).count();
    }

    private static void assertIsPlain(Witness witness, int effect, IntBinaryOperator turned, String where) {
        int flipped = BruteForce.mask(witness.cause());
        int held = BruteForce.mask(witness.held().keySet());
        assertEquals(effect, turned.applyAsInt(flipped, held) & effect, where);
        BruteForce.members(held)
                .forEach(event -> assertEquals(0, turned.applyAsInt(flipped, held ^ 1 << event) & effect, where));
    }

    private static int solve(List<Condition> equations, int forced, int values) {
        int occurring = 0;
        for (int event = 0; event < EVENTS; event++) {
            boolean occurs = (forced >> event & 1) == 1 ? (values >> event & 1) == 1
                    : equations.get(event).holds().test(occurring);
            occurring |= occurs ? 1 << event : 0;
        }
        return occurring;
    }

    private static Condition draw(Random random, int before, int depth) {
        if (before < 2) {
            boolean value = random.nextBoolean();
            return new Condition(Boolean.toString(value), occurring -> value);
        } else if (depth == 0 || random.nextInt(4) == 0) {
            int event = random.nextInt(before);
            int wanted = random.nextInt(3) == 0 ? 0 : 1;
            return new Condition((wanted == 0 ? "not E" : "E") + event, mask -> (mask >> event & 1) == wanted);
        }
        Condition left = draw(random, before, depth - 1);
        Condition right = draw(random, before, depth - 1);
        return random.nextBoolean()
                ? new Condition("(" + left.text() + " and " + right.text() + ")", left.holds().and(right.holds()))
                : new Condition("(" + left.text() + " or " + right.text() + ")", left.holds().or(right.holds()));
    }
}
