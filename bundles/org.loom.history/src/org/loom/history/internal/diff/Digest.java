package org.loom.history.internal.diff;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

import org.loom.facts.NodeFact;
import org.loom.facts.Numbers;
import org.loom.history.Comparison;
import org.loom.history.Difference;
import org.loom.history.Shift;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.story.Story;

/** Sets two versions out in tables, and compares those. A node that only one has is one difference, not many. */
public final class Digest {
    private final Plot plot;
    private final Setting setting;
    private final Table<Double> scores = new Table<>();

    private Digest(Story story, Story other) {
        Predicate<NodeFact> shared = node -> other.is(node.id(), node.family());
        plot = new Plot(story, other);
        setting = new Setting(story, shared);
        ScoreTable table = Scores.of(story, ScoreQuery.ALL);
        for (String name : table.names()) {
            double[] curve = Arrays.stream(table.curve(name)).filter(Double::isFinite).toArray();
            // A hundredth is the least that a chart shows.
            Arrays.stream(curve).average().ifPresent(mean -> scores.put(name, "mean", rounded(mean)));
            Arrays.stream(curve).max().ifPresent(peak -> scores.put(name, "peak", rounded(peak)));
        }
    }

    public static Comparison compare(List<String> files, Story before, Story after) {
        Digest one = new Digest(before, after);
        Digest two = new Digest(after, before);
        UnaryOperator<String> names = id -> (after.find(id).isPresent() ? after : before).name(id);
        return new Comparison(files, true, one.plot.events().to(two.plot.events(), names, Difference::new),
                one.setting.nodes().to(two.setting.nodes(), names, Difference::new),
                one.plot.links().to(two.plot.links(), names, Difference::new),
                one.setting.states().to(two.setting.states(), names, Difference::new),
                one.setting.traits().to(two.setting.traits(), names, Shift::new),
                one.setting.beliefs().to(two.setting.beliefs(), names, Shift::new),
                one.scores.to(two.scores, name -> name.replace('_', ' '), Shift::new));
    }

    private static double rounded(double score) {
        return Double.parseDouble(Numbers.text(score, 2));
    }
}
