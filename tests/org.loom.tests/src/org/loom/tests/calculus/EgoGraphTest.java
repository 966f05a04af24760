package org.loom.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.loom.api.World;
import org.loom.api.operations.Observations;
import org.loom.causal.Physics;
import org.loom.causal.calculus.EgoEdge;
import org.loom.causal.calculus.EgoGraph;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** Rung 1. */
class EgoGraphTest {

    @Test
    void hasTheSevenKindsOfEdge() {
        assertEquals(EnumSet.allOf(EgoEdge.Kind.class), EgoGraph.of(TollHouse.world().story(), List.of(), 40, 1).edges()
                .stream().map(EgoEdge::kind).collect(Collectors.toSet()));
    }

    @Test
    void growsByHops() {
        Story story = Worlds.story("""
                location A  location B  location C  path A <-> B  path B <-> C
                entity Me { at A }  entity Near { at A }  entity Next { at B }  entity Far { at C }
                """);
        for (int hops = 0; hops < 4; hops++) {
            assertEquals(List.of("Me", "Near", "Next", "Far").subList(0, hops + 1),
                    EgoGraph.of(story, List.of("Me"), 0, hops).entities().stream().map(EgoGraph.Entity::id).toList());
        }
    }

    /** Two stories that agree up to a time must look alike at that time. */
    @Test
    void showsNothingOfWhatComesLater() {
        String past = """
                location A  location B  path A <-> B %s
                world trait Law { magnitude 0.5 }
                object Key { owner Me }
                channel Wire { between Me, You %1$s }
                entity You { at B }
                entity Me { at A  trait fear 0.1  toward You affinity 0.4 %s }
                outcome Early time 10 { by Me  then Me.fear = 0.2 %s }
                """;
        Story cutShort = Worlds.story(past.formatted("", "", ""));
        Story whole = Worlds.story(past.formatted("until 50",
                "believes You \"A spy\" through Late  believes Law \"Unjust\" since 30",
                "pushes You.hope 0.5 delay 15") + """
                outcome Late time 30 {
                    by You  because Early
                    then Me.fear = 0.9  then Me at B  then You has Key  then Law = 0.9
                    then Me.affinity toward You = -1  then You.fear toward Me = 0.5
                }
                """);
        for (List<String> focus : List.of(List.<String>of(), List.of("Me"))) {
            assertEquals(EgoGraph.of(cutShort, focus, 20, 2), EgoGraph.of(whole, focus, 20, 2));
            assertNotEquals(EgoGraph.of(cutShort, focus, 30, 2), EgoGraph.of(whole, focus, 30, 2));
        }
    }

    @Test
    void propagatesOnlyOntoItsOwnCharacters() {
        World world = Worlds.world("""
                location Crypt { ambient dread 1 }  location Field
                entity Me { at Crypt  trait fear 0.1 inertia 0.25 }
                entity You { at Field  trait fear 0.1 inertia 0.25 }
                link Crypt sways Me force 10 strong
                link Crypt sways You force 10 strong
                """);
        Observations.Propagation moves = Objects.requireNonNull(
                Observations.of(world, List.of("Me"), null, 0, Physics.DEFAULT).propagation());
        assertEquals(List.of("Me 0.6"),
                moves.mutations().stream().map(move -> move.nodeId() + " " + move.newValue()).toList());
    }
}
