package org.loom.writing.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import com.google.common.collect.Lists;
import org.jgrapht.Graphs;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.directive.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.Numbers;
import org.loom.facts.check.Finding;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.writing.Scorecard;

/** Takes the measures of the scorecard. */
public final class Measures {
    private static final double FORESHADOWING = 0.6;
    private static final double PLAUSIBILITY = 0.7;
    private static final double LOSS = 0.3;
    private static final Set<String> MIRACLES = Set.of("miracle-step", "dead-actor", "unconscious-actor", "two-places",
            "unreachable", "missing-object", "not-on-channel", "channel-closed", "contradicts-canon");
    private static final Set<String> UNKNOWABLE = Set.of("unknowable", "unintelligible-belief", "belief-source");

    private Measures() {
    }

    public static Scorecard of(Story story, List<Finding> findings, List<String> cast, List<Target> targets) {
        if (story.told().isEmpty()) {
            throw new BadInputException("This world tells no event, so there is nothing to evaluate.");
        }
        Scorecard.CausalFeedback causal = causal(story, findings);
        Scorecard.AffectiveFeedback affective = affective(story, cast, targets);
        List<Scorecard.Threshold> thresholds = new ArrayList<>(List.of(
                threshold("miracle steps", causal.miracleStepsDetected().size(), 0, true),
                threshold("foreshadowing", causal.foreshadowingPayoffScore(), FORESHADOWING, false),
                threshold("cognitive plausibility", causal.cognitivePlausibilityScore(), PLAUSIBILITY, false)));
        Double loss = affective.affectiveLoss();
        if (loss != null) {
            thresholds.add(threshold("affective loss", loss, LOSS, true));
        }
        return new Scorecard(thresholds.stream().allMatch(Scorecard.Threshold::passed), List.copyOf(thresholds), causal,
                affective, null, null, 0);
    }

    private static Scorecard.Threshold threshold(String name, double value, double bound, boolean atMost) {
        double tidy = Numbers.tidy(value);
        return new Scorecard.Threshold(name, tidy, bound, atMost, atMost ? tidy <= bound : tidy >= bound);
    }

    private static Scorecard.CausalFeedback causal(Story story, List<Finding> findings) {
        List<Finding> unknowable = findings.stream().filter(finding -> UNKNOWABLE.contains(finding.code())).toList();
        long faulty = unknowable.stream().map(finding -> finding.nodes().stream().limit(1).toList()).distinct().count();
        List<EventFact> withheld = withheld(story);
        Map<String, Long> signs = firstEffects(story);
        Knowledge knowledge = Knowledge.of(story);
        List<String> bare = withheld.stream().filter(event -> signs.get(event.id()) >= event.told() && knowledge
                .ofReader(event.id(), new Point(Moment.END, event.told() - 1)).how().isEmpty()).map(EventFact::id)
                .toList();
        return new Scorecard.CausalFeedback(
                findings.stream().filter(finding -> MIRACLES.contains(finding.code())).map(Finding::message).toList(),
                withheld.isEmpty() ? 1 : 1 - (double) bare.size() / withheld.size(), bare,
                Math.max(0, 1 - (double) faulty / story.told().size()),
                unknowable.stream().map(Finding::message).toList());
    }

    /** The causes that are told after something that happens later than they do. */
    private static List<EventFact> withheld(Story story) {
        List<EventFact> withheld = new ArrayList<>();
        long latest = Long.MIN_VALUE;
        for (EventFact event : story.told()) {
            if (event.time() < latest && effects(story, event).findAny().isPresent()) {
                withheld.add(event);
            }
            latest = Math.max(latest, event.time());
        }
        return withheld;
    }

    /** For each event, the first telling index among itself and all that follows from it. */
    private static Map<String, Long> firstEffects(Story story) {
        Map<String, Long> first = new HashMap<>();
        for (EventFact event : Lists.reverse(story.canon())) {
            first.put(event.id(), effects(story, event).mapToLong(effect -> first.getOrDefault(effect.id(),
                    effect.told())).reduce(event.told(), Math::min));
        }
        return first;
    }

    private static Stream<EventFact> effects(Story story, EventFact event) {
        return Graphs.successorListOf(story.chronology().links(), event.id()).stream().map(story::event)
                .filter(effect -> !effect.possible());
    }

    private static Scorecard.AffectiveFeedback affective(Story story, List<String> cast, List<Target> targets) {
        ScoreTable table = Scores.of(story, ScoreQuery.ALL.forCast(cast));
        Map<String, Scorecard.Trajectory> curves = new LinkedHashMap<>();
        for (String name : table.names()) {
            List<ScoreTable.Row> rows = table.rows().stream().filter(row -> row.score(name).value() != null).toList();
            ToDoubleFunction<ScoreTable.Row> value = row -> row.score(name).orElse(0);
            rows.stream().max(Comparator.comparingDouble(value)).ifPresent(peak -> curves.put(name,
                    new Scorecard.Trajectory(name, rows.stream().mapToDouble(value).average().orElse(0),
                            value.applyAsDouble(peak), Objects.requireNonNull(peak.event()),
                            value.applyAsDouble(rows.get(rows.size() - 1)))));
        }
        // A score that does not apply is as far from its target as can be.
        double loss = targets.stream().mapToDouble(target -> target.weight() * (curves.containsKey(target.effect())
                ? Math.abs(curves.get(target.effect()).peak() - target.value()) : 1)).sum();
        return new Scorecard.AffectiveFeedback(table.cast(), List.copyOf(curves.values()),
                targets.isEmpty() ? null : Double.valueOf(loss / targets.stream().mapToDouble(Target::weight).sum()));
    }
}
