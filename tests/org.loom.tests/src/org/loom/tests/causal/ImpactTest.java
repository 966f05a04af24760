package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.causal.Block;
import org.loom.causal.CausalEngine;
import org.loom.causal.Mutation;
import org.loom.causal.NoisyOr;
import org.loom.causal.Physics;
import org.loom.causal.Shadow;
import org.loom.causal.SocialMutation;
import org.loom.causal.Trace;
import org.loom.facts.AxisKey;
import org.loom.model.Axis;
import org.loom.tests.Worlds;

/** Impact against inertia, with numbers worked out by hand or given in the paper. */
class ImpactTest {
    private static final String HEATH = """
            location Heath { ambient uncanny 0.2 }  location Isle
            entity Ann { at Heath  trait fear 0.1 inertia 0.3  trait wit 0.5 inertia 0.1 }
            entity Bob { at Heath  trait fear 0.1 inertia 0.1 }
            outcome Night time 10
            """;

    @Test
    void thePapersCourageShockIsBlocked() {
        Shadow shadow = WhatIfs.of("""
                entity Macbeth { trait courage 0.85 inertia 0.7 }
                possible outcome Shock { pushes Macbeth.courage -0.4 force 10 }""", "Shock=true");

        Block block = shadow.trace().blocked().get(0);
        assertEquals(List.of(-0.2, 0.7, Block.Reason.INERTIA),
                List.of(block.impact(), block.inertia(), block.reason()));
        assertEquals(0.85, shadow.end().entity("Macbeth").trait("courage"));
    }

    @Test
    void parallelEdgesAllCountAndAreAveragedOnlyAboveUnitWeight() {
        Shadow shadow = WhatIfs.of(HEATH + """
                possible outcome Shock {
                    pushes Ann.fear 0.8 force 10 strong  pushes Ann.fear 0.4 force 10 strong
                    pushes Ann.wit -0.6 force 8
                }""", "Shock=true");

        assertEquals(List.of(new Mutation("Ann", "fear", 0.1, 0.4, 0.6, 0.3, 0.3, 11, "Shock"),
                new Mutation("Ann", "wit", 0.5, 0.36, -0.24, 0.1, -0.14, 11, "Shock")), shadow.trace().mutations());
    }

    @Test
    void aPossibleEventKeepsItsWrittenStepWhereCanonHasNoRoomForIt() {
        Shadow shadow = WhatIfs.of("""
                entity Ann { trait grief 0 inertia 0.1  toward Bob fear 0 inertia 0 }  entity Bob
                outcome Loss { then Ann.grief = 1  then Ann.fear toward Bob = 1 }
                possible outcome Parting {
                    when not Loss  then Ann.grief += 0.8 force 10  then Ann.fear toward Bob += 0.6 force 10
                }""", "Loss=false");

        assertEquals(0.3, shadow.end().entity("Ann").trait("grief"));
        assertEquals(0.3, shadow.end().axis(new AxisKey("Ann", "Bob", Axis.FEAR)));
    }

    @Test
    void anImpactEqualToTheInertiaIsBlocked() {
        assertEquals(List.of(), WhatIfs.of(HEATH + "possible outcome Shock { pushes Ann.fear 0.6 force 10 }",
                "Shock=true").trace().mutations());
    }

    @Test
    void aMechanismReachesTraitsOutsideItsRowAtAFifth() {
        Shadow shadow = WhatIfs.of(HEATH + "possible outcome Shock { pushes Ann force 10 strong physical }",
                "Shock=true");

        assertEquals(List.of(0.75, 0.15), shadow.trace().mutations().stream().map(Mutation::impact).toList());
    }

    @Test
    void driftPullsAShiftBack() {
        Shadow shadow = WhatIfs.of(HEATH + "possible outcome Shock { pushes Ann.fear 0.8 force 10 strong }",
                query -> query.under(new Physics(false, 0.5, false, false)), "Shock=true");

        assertEquals(0.1 + 0.3 * (1 - 0.7 * 0.5), shadow.end().entity("Ann").trait("fear"), 1e-9);
    }

    @Test
    void anAxisHasInertiaButAFirstImpressionHasNone() {
        Shadow shadow = WhatIfs.of("""
                entity Ann { toward Bob affinity 0.5 inertia 0.2 }  entity Bob
                possible outcome Row {
                    shifts Ann.affinity toward Bob -1 force 10  shifts Bob.fear toward Ann 0.4 force 5
                }""", "Row=true");

        assertEquals(List.of(0.2, 0.1),
                shadow.trace().socialMutations().stream().map(SocialMutation::newValue).toList());
    }

    @Test
    void anAmbientEdgeGivesTheBranchItsOwnShiftLessCanons() {
        String world = HEATH.replace("uncanny 0.2", "uncanny 0.6")
                + "link Heath sways Ann.fear force 10 strong since 10";

        // Canon's shift is 0.6 * 0.75 - 0.3 = 0.15, and the branch's is 0.75 - 0.3 = 0.45.
        assertEquals(0.4, WhatIfs.of(world, "Heath.uncanny=1").end().entity("Ann").trait("fear"));
        assertEquals(0.0, WhatIfs.of(world, "Heath.uncanny=0").end().entity("Ann").trait("fear"));
        assertEquals(0.1, WhatIfs.of(world, "Night=false").end().entity("Ann").trait("fear"));
    }

    @Test
    void oneCharacterDrawsAnotherTowardTheirOwnValueIfThereIsAWay() {
        String world = HEATH + "link Ann sways Bob.fear force 10 strong since 10";

        assertEquals(0.1 + 0.8 * 0.75 - 0.1, WhatIfs.of(world, "Ann.fear=0.9").end().entity("Bob").trait("fear"), 1e-9);
        assertEquals(Block.Reason.SPATIAL,
                WhatIfs.of(world, "Ann.fear=0.9", "Bob.location=Isle").trace().blocked().get(0).reason());
    }

    @Test
    void aCycleIsBlockedOnlyWithinOneTime() {
        String world = HEATH + "link Ann sways Bob.fear force 10 strong since 5  link Bob sways Ann.wit since ";

        assertEquals(Block.Reason.CYCLE, WhatIfs.of(world + 5, "Ann.fear=0.9").trace().blocked().get(0).reason());
        assertEquals(1, WhatIfs.of(world + 6, "Ann.fear=0.9").trace().mutations().size());
    }

    /** The world traits and the inertias are those of the paper's Macbeth. */
    @ParameterizedTest
    @CsvSource({ "suspicion, 0.30, 0.5561, 0.0133", "suspicion, 0.35, 0.4936, 0.0118", "courage, 0.50, 0.3245, 0.0077",
        "caution, 0.55, 0.2774, 0.0066" })
    void noisyOrGivesThePapersTable(String trait, double inertia, double probability, double shiftIfFired) {
        CausalEngine engine = CausalEngine.of(Worlds.story("""
                world trait Feudal { magnitude 0.8  domains social }
                world trait Prophecy { magnitude 0.55  domains psychological }
                world trait Unrest { magnitude 0.5  domains psychological }
                entity Thane { trait %s 0.25 inertia %s }""".formatted(trait, inertia)));

        Trace trace = engine.propagate(0, new Physics(true, 0, true, false));
        NoisyOr chances = trace.noisyOr().get(0);
        double impact = chances.fired() ? trace.mutations().get(0).impact() : trace.blocked().get(0).impact();
        assertEquals(0.02385, impact, 1e-9);
        assertEquals(probability, chances.aggregateProbability(), 5e-5);
        assertEquals(probability >= 0.5, chances.fired());
        assertEquals(shiftIfFired, chances.fired() ? trace.mutations().get(0).shift() : impact * probability, 5e-5);
        assertEquals(Block.Reason.INERTIA,
                engine.propagate(0, new Physics(false, 0, true, false)).blocked().get(0).reason());
    }
}
