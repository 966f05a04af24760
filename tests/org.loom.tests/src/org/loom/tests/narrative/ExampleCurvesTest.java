package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.api.World;
import org.loom.api.operations.Format;
import org.loom.api.operations.ResultJson;
import org.loom.api.operations.WorldFiles;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.Director;
import org.loom.directive.Ranking;
import org.loom.directive.Target;
import org.loom.facts.Numbers;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** What the scorers and the director make of every example world. */
class ExampleCurvesTest {
    private static final Map<Path, Story> STORIES = new HashMap<>();

    static List<Path> worlds() {
        return Worlds.examples();
    }

    private static Story story(Path file) {
        return STORIES.computeIfAbsent(file, unread -> World.open(file).story());
    }

    private static long middle(Story story) {
        return story.told().get(story.told().size() / 2).told();
    }

    @ParameterizedTest
    @MethodSource("worlds")
    void suspenseRisesSomewhere(Path file) {
        assertTrue(Arrays.stream(Scores.of(story(file), ScoreQuery.ALL).curve("suspense")).anyMatch(at -> at > 0.01));
    }

    @ParameterizedTest
    @MethodSource("worlds")
    void inMidStoryTheCandidatesScoreDifferently(Path file) {
        Story story = story(file);
        for (Effect effect : List.of(Effect.MYSTERY, Effect.DRAMATIC_IRONY, Effect.SUSPENSE, Effect.SURPRISE)) {
            Ranking ranking = Director.of(story, Directive.of(middle(story), Target.of(effect, 1))).rank();
            assertTrue(ranking.candidates().stream().map(each -> Numbers.text(each.loss(), 4)).distinct().count() > 1,
                    effect.key());
        }
    }

    @ParameterizedTest
    @MethodSource("worlds")
    void theRenderersBriefNamesNoUntoldEvent(Path file) {
        Story story = story(file);
        Director director = Director.of(story, Directive.of(middle(story),
                Arrays.stream(Effect.values()).map(effect -> Target.of(effect, 1)).toArray(Target[]::new)));
        Set<Candidate.Kind> tried = new HashSet<>();
        director.rank().candidates().stream().filter(each -> tried.add(each.kind())).forEach(candidate -> {
            Director.Staging staging = director.stage(candidate);
            String copy = ResultJson.oneLine(staging.renderer());
            staging.branch().told().stream().filter(event -> event.told() > staging.renderer().syuzhetWindow().to())
                    .forEach(event -> assertFalse(copy.contains("\"id\":\"" + event.id() + "\"")
                            || copy.contains("\"" + event.label() + "\\\""), candidate.id() + " names " + event.id()));
        });
        assertTrue(tried.size() > 1);
    }

    @ParameterizedTest
    @MethodSource("worlds")
    void everyScoreSurvivesTheJsonFormat(Path file) {
        Story story = story(file);
        Story reread = World.of("world.json", WorldFiles.text(story.facts(), Format.JSON)).story();
        for (ScoreQuery query : List.of(ScoreQuery.ALL, Measure.PUBLISHED)) {
            ScoreTable before = Scores.of(story, query);
            ScoreTable after = Scores.of(reread, query);
            before.names().forEach(name -> assertArrayEquals(before.curve(name), after.curve(name), 1e-6, name));
        }
    }
}
