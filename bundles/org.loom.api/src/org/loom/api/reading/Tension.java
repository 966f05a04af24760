package org.loom.api.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.ScoreSheet;
import org.loom.api.operations.Scoring;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.facts.AxisKey;
import org.loom.facts.BadInputException;
import org.loom.facts.BeliefFact;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.story.EntityState;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * The scores at one point of the telling, and what lies behind them.
 *
 * @param scores each with its largest parts; those of suspense are the main threats and hopes
 * @param epistemicGaps what the cast wrongly believes
 * @param hiddenChannels those over which something is said that the reader has not yet been told
 * @param traits of each of the cast
 * @param targetVector the value or the beliefs that were asked for; null if none were
 */
public record Tension(List<String> cast, ScoreSheet.Anchor scores, List<FalseBelief> epistemicGaps,
        List<String> hiddenChannels, Map<String, Map<String, Double>> traits, List<Relationship> relationships,
        @Nullable Vector targetVector) {
    private static final int PARTS = 3;
    private static final Pattern VECTOR = Pattern.compile(
            "(.+?)\\.(?:traits\\.(.+)|relationships\\.(.+)\\.(.+)|beliefs\\.(.+))");

    /** @param value of a trait or an axis; of beliefs, the highest confidence */
    public record Vector(String id, double value) {
    }

    /**
     * @param anchor a telling index or an event; null for the last that is told
     * @param pov null, or the one character whose mind is shown
     */
    public static Tension of(World world, ScoreQuery query, @Nullable String anchor, @Nullable String vector,
            @Nullable String pov) {
        Story story = world.story();
        long told = anchor != null ? Scoring.anchor(story, anchor, ScoreAxis.SYUZHET)
                : story.told().stream().mapToLong(EventFact::told).max().orElse(0);
        ScoreSheet sheet = Scoring.of(world, query.at(List.of(told)).explained(PARTS)).sheet();
        Point point = Point.atTelling(story, told);
        StoryState state = story.at(point.moment());
        List<String> minds = pov == null ? sheet.cast() : List.of(story.entity(pov).id());
        Knowledge knowledge = Knowledge.of(story);
        Map<String, Map<String, Double>> traits = new LinkedHashMap<>();
        minds.forEach(id -> traits.put(id, Portrait.of(state.entity(id)).traits()));
        return new Tension(sheet.cast(), sheet.anchors().get(0),
                minds.stream().flatMap(id -> knowledge.falseBeliefs(id, point).stream()).toList(),
                story.told().stream().filter(event -> event.told() > told)
                        .flatMap(event -> story.find(event.speech().channel()).stream()).map(NodeFact::id).distinct()
                        .filter(id -> pov == null || story.channel(id).participants().containsAll(minds)).toList(),
                traits, Relationship.at(story, point.moment()).stream().filter(each -> minds
                        .contains(each.sourceEntityId()) && sheet.cast().contains(each.targetEntityId())).toList(),
                vector == null ? null : new Vector(vector, value(story, state, vector)));
    }

    private static double value(Story story, StoryState state, String vector) {
        Matcher parts = VECTOR.matcher(vector);
        if (!parts.matches()) {
            throw new BadInputException("A vector is ENTITY.traits.NAME, ENTITY.relationships.OTHER.AXIS or "
                    + "ENTITY.beliefs.TARGET, not " + vector + ".");
        }
        String id = story.entity(parts.group(1)).id();
        EntityState entity = state.entity(id);
        if (parts.group(2) != null) {
            return entity.level(parts.group(2)).orElseThrow(() -> new BadInputException(id + " has no trait "
                    + parts.group(2) + " then." + Names.suggestion(parts.group(2), entity.traits().keySet()))).value();
        } else if (parts.group(3) != null) {
            return state.axis(new AxisKey(id, story.entity(parts.group(3)).id(), AxisKey.axisNamed(parts.group(4))
                    .orElseThrow(() -> new BadInputException("An axis is affinity, fear or power_dynamic."))));
        }
        String target = story.resolve(parts.group(5)).id();
        return entity.beliefs().stream().filter(belief -> belief.target().equals(target))
                .mapToDouble(BeliefFact::confidence).max().orElse(0);
    }
}
