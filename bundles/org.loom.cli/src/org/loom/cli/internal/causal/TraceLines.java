package org.loom.cli.internal.causal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.causal.Block;
import org.loom.causal.Differences;
import org.loom.causal.Distributions;
import org.loom.causal.Shadow;
import org.loom.causal.Trace;
import org.loom.cli.internal.Page;
import org.loom.facts.AxisKey;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.story.EntityState;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** The lines that tell what the physics did in a branch. */
record TraceLines(Story story, Trace trace) {
    private static final int DECIMALS = 3;
    private static final int PERCENT = 100;

    List<String> mutations() {
        return Stream.concat(
                trace.mutations().stream().map(one -> story.name(one.nodeId()) + "'s " + one.trait()
                        + EndingLines.arrow(one.oldValue(), one.newValue())
                        + physics(one.triggeredBy(), one.impact(), one.inertia(), one.shift())),
                trace.socialMutations().stream().map(one -> Phrases
                        .axis(new AxisKey(one.sourceEntityId(), one.targetEntityId(), one.metric()), story)
                        + EndingLines.arrow(one.oldValue(), one.newValue())
                        + physics(one.triggeredBy(), one.impact(), one.inertia(), one.shift())))
                .toList();
    }

    private String physics(String source, double impact, double inertia, double shift) {
        return " by " + name(source) + " (impact " + Numbers.text(impact, DECIMALS) + ", inertia "
                + Numbers.text(inertia, DECIMALS) + ", shift " + Numbers.text(shift, DECIMALS) + ")";
    }

    /** Events first, as they matter most. */
    List<String> blocks() {
        return trace.blocked().stream().sorted(Comparator.comparing(block -> !isEvent(block.nodeId())))
                .map(block -> (isEvent(block.nodeId()) ? name(block.nodeId()) : variable(block)) + ": "
                        + block.because() + " [" + block.reason().name().toLowerCase(Locale.ROOT) + "]")
                .toList();
    }

    private String variable(Block block) {
        int dot = block.trait().lastIndexOf('.');
        return AxisKey.axisNamed(block.trait().substring(dot + 1)).filter(axis -> dot > 0)
                .map(axis -> Phrases.axis(new AxisKey(block.nodeId(), block.trait().substring(0, dot), axis), story))
                .orElse(story.name(block.nodeId()) + "'s " + block.trait());
    }

    /** Where the branch without evidence comes out otherwise. */
    List<String> against(Shadow given, Shadow plain) {
        List<String> lines = new ArrayList<>();
        story.events().stream().map(EventFact::id).filter(id -> given.occurs(id) != plain.occurs(id))
                .forEach(id -> lines.add(name(id) + (plain.occurs(id) ? " happens" : " does not happen")));
        for (EntityFact entity : story.facts().entities()) {
            EntityState with = given.end().entity(entity.id());
            EntityState without = plain.end().entity(entity.id());
            String traits = with.traits().keySet().stream().filter(trait -> with.trait(trait) != without.trait(trait))
                    .map(trait -> trait + " " + Page.number(without.trait(trait)) + " (not "
                            + Page.number(with.trait(trait)) + ")")
                    .collect(Collectors.joining(", "));
            if (!traits.isEmpty()) {
                lines.add(name(entity.id()) + " ends with " + traits);
            }
        }
        return lines.isEmpty() ? List.of("the same things happen, and everyone's traits end the same") : lines;
    }

    /** The events that are not certain, and then the traits that the branch changes. */
    List<String> distributions(Distributions distributions, Shadow shadow) {
        List<String> lines = new ArrayList<>();
        distributions.events().forEach((id, share) -> {
            if (share != (shadow.occurs(id) ? 1 : 0)) {
                lines.add(name(id) + " happens in " + Numbers.text(share * PERCENT, 1) + "%");
            }
        });
        for (Differences.Level level : shadow.differences().levels()) {
            Distributions.Spread spread = distributions.traits().getOrDefault(level.node(), Map.of())
                    .get(level.trait());
            if (spread != null) {
                lines.add(name(level.node()) + "'s " + level.trait() + ": mean " + Page.number(spread.mean())
                        + ", 90% between " + Page.number(spread.p5()) + " and " + Page.number(spread.p95()));
            }
        }
        return lines;
    }

    private boolean isEvent(String id) {
        return story.is(id, NodeKind.EVENT);
    }

    private String name(String id) {
        return isEvent(id) ? Phrases.event(id, story) : story.name(id);
    }
}
