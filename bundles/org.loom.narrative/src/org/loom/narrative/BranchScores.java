package org.loom.narrative;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

import com.google.common.collect.Maps;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EventFact;
import org.loom.facts.Internal;
import org.loom.story.Story;

/**
 * The scores of canon and of a branch, row for row and for one cast. A branch closes up over the events that it loses
 * and makes room for new ones, so its indices are not canon's: the rows of both tables follow canon's events.
 */
@Internal
public record BranchScores(ScoreTable canon, ScoreTable branch) {
    /** One row, with its anchor in each story. */
    private record Place(@Nullable String event, long canon, long branch) {
    }

    /** The query's anchors are canon's. With none, there is a row for every event that occurs in either story. */
    public static BranchScores of(Story canon, Story branch, ScoreQuery query) {
        ScoreQuery both = query.cast().isEmpty() ? query.forCast(Scores.defaultCast(canon)) : query;
        if (query.axis() == ScoreAxis.FABULA) {
            ScoreQuery timed = !query.anchors().isEmpty() ? both : both.at(
                    Stream.of(canon, branch).flatMap(each -> Scores.anchors(each, query.axis()).stream()).toList());
            return new BranchScores(Scores.of(canon, timed), Scores.of(branch, timed));
        }
        List<Place> places = query.anchors().isEmpty() ? everyEvent(canon, branch)
                : query.anchors().stream().sorted().distinct().map(anchor -> place(anchor, canon, branch)).toList();
        return new BranchScores(table(canon, both, places, Place::canon), table(branch, both, places, Place::branch));
    }

    private static List<Place> everyEvent(Story canon, Story branch) {
        return canon.facts().events().stream()
                .filter(event -> !event.possible() || !branch.event(event.id()).possible())
                .sorted(Comparator.comparingLong(EventFact::told).thenComparing(EventFact::possible))
                .map(event -> new Place(event.id(), event.told(), branch.event(event.id()).told())).toList();
    }

    private static Place place(long anchor, Story canon, Story branch) {
        return canon.told().stream().filter(event -> event.told() <= anchor).reduce((first, last) -> last)
                .map(event -> new Place(event.id(), anchor, branch.event(event.id()).told() + anchor - event.told()))
                .orElse(new Place(null, anchor, anchor));
    }

    private static ScoreTable table(Story story, ScoreQuery query, List<Place> places, ToLongFunction<Place> anchor) {
        ScoreTable table = Scores.of(story, query.at(places.stream().map(anchor::applyAsLong).toList()));
        Map<Long, ScoreTable.Row> rows = Maps.uniqueIndex(table.rows(), ScoreTable.Row::syuzhet);
        List<ScoreTable.Row> aligned = places.stream().map(place -> {
            ScoreTable.Row row = Objects.requireNonNull(rows.get(anchor.applyAsLong(place)));
            String event = place.event();
            Map<String, Score> scores = new LinkedHashMap<>(row.scores());
            if (event != null && story.event(event).possible()) {
                // The other scores stand where they were, but nothing is told here that could surprise.
                scores.replace(Effect.SURPRISE_LOCAL.key(), Score.of(0, List.of()));
            }
            return new ScoreTable.Row(place.canon(), event == null ? row.fabula() : story.event(event).time(), event,
                    scores);
        }).toList();
        return new ScoreTable(table.axis(), table.settings(), table.cast(), table.names(), aligned);
    }
}
