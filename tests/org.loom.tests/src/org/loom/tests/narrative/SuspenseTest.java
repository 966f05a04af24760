package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.loom.narrative.Effect.SUSPENSE;
import static org.loom.tests.narrative.Measure.EXACT;
import static org.loom.tests.narrative.Measure.at;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.loom.narrative.HarmKind;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;

class SuspenseTest {
    private static final String DUEL = "outcome Dawn  outcome Ambush { on Ann }  choice Escape { by Ann }";
    private static final ScoreQuery ANN = ScoreQuery.ALL.forCast(List.of("Ann"));
    private static final ScoreQuery CLASSIC = ANN.with(ScoreSettings.STANDARD.with(ScoreSettings.Combiner.CLASSIC));
    /** A physical event with no causal edge. */
    private static final double W = 0.5 * 0.85;

    private static double classic(double threat, double hope) {
        double total = threat + hope;
        return 0.85 * (1 - Math.abs(threat - hope) / total) * total / (total + 3);
    }

    @Test
    void isTheExpectedSquaredChangeOfBelief() {
        double one = (1 + W) / (2 + W) - 0.5;
        double both = (1 + 2 * W) / (2 + 2 * W) - 0.5;
        assertEquals(one * one / (both * both), at("entity Ann " + DUEL, SUSPENSE, 1, ANN), EXACT);
    }

    @Test
    void whatHasBeenToldTiltsTheBelief() {
        double now = (1 + W) / (2 + W);
        double up = Math.pow((1 + 2 * W) / (2 + 2 * W) - now, 2);
        double down = Math.pow((1 + W) / (2 + 2 * W) - now, 2);
        double most = Math.pow((1 + W) / (2 + 3 * W) - now, 2);
        double later = Math.exp(-1 / 6.0);
        assertEquals((up + later * down) / (1 + later) / most,
                at("entity Ann " + DUEL.replace("Dawn", "Dawn { on Ann }"), SUSPENSE, 1, ANN), EXACT);
    }

    @Test
    void onlyHopesAheadIsNoSuspense() {
        Score score = Measure.score("entity Ann " + DUEL, SUSPENSE, 2, ANN);
        assertEquals(0.0, score.value());
        assertEquals(Optional.empty(), score.dominantKind());
    }

    @Test
    void theClassicCombinerIsBalanceTimesStakes() {
        Score score = Measure.score("entity Ann " + DUEL, SUSPENSE, 1, CLASSIC);
        assertEquals(classic(W * Math.exp(-1 / 6.0), W * Math.exp(-2 / 6.0)), score.orElse(0), EXACT);
        assertEquals(Optional.of(HarmKind.PHYSICAL), score.dominantKind());
    }

    @Test
    void theClassicCombinerStandsInWhenThreatAndHopeAreForDifferentPeople() {
        String world = "entity Ann  entity Bob " + DUEL.replace("by Ann", "by Bob");
        assertEquals(classic(W * Math.exp(-1 / 6.0), W * Math.exp(-2 / 6.0)), at(world, SUSPENSE, 1), EXACT);
    }

    @Test
    void onlyThePublishedProfileSetsKindsAgainstEachOther() {
        String world = "entity Ann " + DUEL.replace("by Ann", "by Ann  because Dawn force 10 social");
        double threat = W * Math.exp(-1 / 6.0);
        double hope = 0.5 * 0.55 * 1.1 * Math.exp(-2 / 6.0);
        assertEquals(0, at(world, SUSPENSE, 1));
        assertEquals((1 - (threat - hope) / (threat + hope)) * (threat + hope) / (threat + hope + 2),
                at(world, SUSPENSE, 1, Measure.PUBLISHED), EXACT);
    }

    @Test
    void eachToldAncestorCountsOnceUpToTheCap() {
        String world = """
                entity Ann
                outcome A  outcome B { because A }  outcome C { because A }  outcome D { because B  because C }
                outcome E { because D }  outcome F { because E }  outcome Ambush { on Ann  because F }
                """;
        for (int told = 1; told <= 6; told++) {
            assertEquals(0.25 * 0.85 * Math.min(1.5, 1 + 0.1 * told) * Math.exp((told - 7) / 6.0),
                    Measure.score(world, SUSPENSE, told, ANN).tensions().get(0).threat(), EXACT);
        }
    }

    @Test
    void distanceIsFromWhereTheCharacterHasGot() {
        String world = """
                location Inn  location Road  location Wood  path Inn <-> Road  path Road -> Wood
                path Inn <-> Wood locked
                entity Ann { at Inn }
                choice Leaves { by Ann  then Ann at Road }
                outcome Ambush { on Ann  at Wood }
                """;
        assertEquals(W * Math.exp(-2 / 4.0), Measure.score(world, SUSPENSE, 0, ANN).tensions().get(0).threat(), EXACT);
        assertEquals(W * Math.exp(-1 / 6.0 - 1 / 4.0),
                Measure.score(world, SUSPENSE, 1, ANN).tensions().get(0).threat(), EXACT);
        assertEquals(W * Math.exp(-1 / 6.0),
                Measure.score(world, SUSPENSE, 1, Measure.PUBLISHED).tensions().get(0).threat(), EXACT);
    }

    @Test
    void aFriendsVisitIsAHopeUntilTheFriendTurns() {
        String world = """
                entity Ann  entity Bob { toward Ann affinity 0.5 }
                outcome Dawn
                outcome Quarrel { then Bob.affinity toward Ann = -0.5 }
                choice Visit { by Bob  on Ann }
                """;
        assertEquals(0, Measure.score(world, SUSPENSE, 1, ANN).tensions().get(0).threat());
        assertEquals(0, Measure.score(world, SUSPENSE, 2, ANN).tensions().get(0).hope());
        assertEquals(0, Measure.score(world, SUSPENSE, 1, Measure.PUBLISHED.forCast(List.of("Ann"))).tensions().get(0)
                .hope());
    }

    @Test
    void aFoesBlowAtAFriendIsAThreat() {
        String world = """
                entity Ann { toward Bob affinity -0.2  toward Cy affinity 0.2 }  entity Bob  entity Cy  entity Di
                outcome Dawn  choice Blow { by Bob  on Cy }  choice Other { by Bob  on Di }  choice Run { by Ann }
                """;
        assertEquals(Map.of("Blow", Score.Role.THREAT, "Run", Score.Role.HOPE), Measure.score(world, SUSPENSE, 1, ANN)
                .parts().stream().collect(Collectors.toMap(Score.Part::node, Score.Part::role)));
    }
}
