package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.facts.EdgeFact;
import org.loom.facts.NodeKind;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.narrative.Tunable;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** Laws of the scorers, on random worlds. */
class SweepTest {
    private static final ScoreSettings CLASSIC = ScoreSettings.STANDARD.with(ScoreSettings.Combiner.CLASSIC);

    private static List<ScoreQuery> queries() {
        return List.of(ScoreQuery.ALL, Measure.PUBLISHED, ScoreQuery.ALL.with(CLASSIC),
                ScoreQuery.ALL.along(ScoreAxis.FABULA));
    }

    @ParameterizedTest
    @ValueSource(longs = { 1, 2, 3 })
    void aSweepAgreesWithStartingAfreshAndItsPartsAddUp(long seed) {
        Story story = RandomTelling.of(seed, 40, 5);
        for (ScoreQuery query : queries()) {
            for (ScoreTable.Row swept : Scores.of(story, query).rows()) {
                ScoreQuery one = query.at(List.of(swept.anchor(query.axis()))).explained(Integer.MAX_VALUE);
                Scores.of(story, one).rows().get(0).scores().forEach((name, fresh) -> {
                    String where = name + " at " + swept.syuzhet();
                    double value = fresh.orElse(0);
                    assertEquals(value, swept.score(name).orElse(0), Measure.EXACT, where);
                    assertEquals(value, fresh.parts().stream().mapToDouble(Score.Part::amount).sum(), Measure.EXACT,
                            where);
                    assertTrue(value >= 0 && value <= 1, where);
                });
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Tunable.class)
    void everyTunableMovesAScore(Tunable tunable) {
        Story story = tunable != Tunable.SUSPENSE_STAKES_K ? RandomTelling.of(4, 120, 4) : Worlds.story(
                "entity Ann  outcome A  outcome B { on Ann }  choice C { by Ann  because A social }");
        ScoreQuery query = tunable == Tunable.SUSPENSE_STAKES_K ? Measure.PUBLISHED : ScoreQuery.ALL;
        double other = tunable == Tunable.SUSPENSE_PERSISTENCE_CAP ? 2 : tunable.standard() / 2;
        assertNotEquals(Scores.of(story, query).rows(),
                Scores.of(story, query.with(query.settings().with(tunable, other))).rows());
    }

    @ParameterizedTest
    @ValueSource(longs = { 5, 6, 7 })
    void theStrengthsOfCausesAreThoseOfJGraphTsShortestPaths(long seed) {
        Story random = RandomTelling.of(seed, 60, 12);
        // With one mechanism every cause has one salience. With nothing told, the character is the only effect.
        Story story = Story.of(random.facts().withPlot(random.facts().events(), random.facts().edges().stream()
                .map(edge -> new EdgeFact(edge.source(), edge.target(), edge.modality(), "physical", edge.force(),
                        edge.evidence(), edge.necessity(), edge.time(), 0, null, null, null, null, edge.meta()))
                .toList()));
        Graph<String, DefaultWeightedEdge> back = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        story.facts().edges().forEach(
                edge -> Graphs.addEdgeWithVertices(back, edge.target(), edge.source(), -Math.log(edge.weight())));
        String character = story.facts().edges().stream().map(EdgeFact::target)
                .filter(id -> story.is(id, NodeKind.ENTITY)).reduce((first, last) -> last).orElseThrow();
        Map<String, Double> strengths = back.vertexSet().stream().filter(id -> !id.equals(character))
                .filter(id -> Optional.ofNullable(BFSShortestPath.findPathBetween(back, character, id))
                        .filter(path -> path.getLength() <= 4).isPresent())
                .collect(Collectors.toMap(id -> id,
                        id -> Math.exp(-new DijkstraShortestPath<>(back).getPathWeight(character, id))));
        strengths.values().removeIf(strength -> strength == 0);
        double total = strengths.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Score.Part> parts = Scores.of(story, Measure.PUBLISHED.forCast(List.of(character)).at(List.of(0L))
                .explained(Integer.MAX_VALUE)).rows().get(0).score(Effect.MYSTERY).parts();
        assertTrue(parts.size() > 5);
        assertEquals(strengths.size(), parts.size());
        parts.forEach(part -> assertEquals(strengths.get(part.node()) / total, part.amount(), Measure.EXACT));
    }

    @Test
    void anEmptyWorldScoresNothing() {
        assertEquals(List.of(), Scores.of(Worlds.story(""), ScoreQuery.ALL).rows());
        for (Effect effect : Effect.values()) {
            assertEquals(0, Measure.score("", effect, 1, ScoreQuery.ALL).orElse(0));
        }
    }

    @Test
    void theDefaultCastIsTheSixBusiestCharacters() {
        assertEquals(List.of("G", "A", "B", "C", "D", "E"), Scores.defaultCast(Worlds.story("""
                entity A  entity B  entity C  entity D  entity E  entity F  entity G  object Knife
                outcome One { by A, B, C  on Knife, D, E, F, G }  outcome Two { on Knife, G }
                possible outcome Three { by F }
                """)));
    }
}
