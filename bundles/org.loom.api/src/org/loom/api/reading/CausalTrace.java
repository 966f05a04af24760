package org.loom.api.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.NodeKind;
import org.loom.model.EventKind;
import org.loom.model.Truth;
import org.loom.story.Story;

/**
 * The causes and effects around one node, nearest first.
 *
 * @param informationFlow who says what to whom, in the utterances that the trace meets
 */
public record CausalTrace(String nodeId, String name, List<Step> upstream, List<Step> downstream,
        List<Flow> informationFlow) {

    /** Which way to follow the links. */
    public enum Direction {
        BOTH, UPSTREAM, DOWNSTREAM
    }

    /**
     * One link, at its shortest distance.
     *
     * @param name that of its far end
     * @param causalityType as in the JSON format, or "condition" where a {@code when} names the source
     * @param possible whether an end is an event that canon does not have
     */
    public record Step(int depth, String sourceId, String targetId, String name, String causalityType,
            @Nullable String traitTarget, boolean possible) {
    }

    /** An utterance, as a flow of information. */
    public record Flow(String eventId, @Nullable String speakerId, List<String> addresseeIds,
            @Nullable String channelId, List<String> about, @Nullable Truth truthValue) {
    }

    private record Arrow(String source, String target, String type, @Nullable String trait) {
    }

    /** From a character or a channel, the flow also has all that is said by, to or over it. */
    public static CausalTrace of(World world, String node, Direction direction, int depth, boolean withFlow) {
        Story story = world.story();
        String id = story.resolve(node).id();
        List<Arrow> arrows = arrows(story);
        List<Step> up = direction == Direction.DOWNSTREAM ? List.of()
                : follow(story, id, depth, Multimaps.index(arrows, Arrow::target), Arrow::source);
        List<Step> down = direction == Direction.UPSTREAM ? List.of()
                : follow(story, id, depth, Multimaps.index(arrows, Arrow::source), Arrow::target);
        Set<String> met = new HashSet<>(Set.of(id));
        up.forEach(step -> met.add(step.sourceId()));
        down.forEach(step -> met.add(step.targetId()));
        return new CausalTrace(id, story.name(id), up, down, story.canon().stream()
                .filter(event -> withFlow && event.kind() == EventKind.UTTERANCE)
                .filter(event -> met.contains(event.id()) || event.agents().contains(id) || event.targets().contains(id)
                        || event.speech().addressees().contains(id) || id.equals(event.speech().channel()))
                .map(event -> new Flow(event.id(), event.speech().speaker(), event.speech().addressees(),
                        event.speech().channel(), event.targets(), event.speech().truth())).toList());
    }

    private static List<Arrow> arrows(Story story) {
        Set<Arrow> arrows = new LinkedHashSet<>();
        story.facts().edges().forEach(edge -> arrows.add(new Arrow(edge.source(), edge.target(),
                edge.modality().name().toLowerCase(Locale.ROOT), edge.trait())));
        for (EventFact event : story.events()) {
            Formula when = event.when();
            for (Formula term : when == null ? List.<Formula>of() : when.terms()) {
                FormulaText.of(term, name -> {
                    arrows.add(new Arrow(name, event.id(), "condition",
                            term instanceof Formula.TraitIs is ? is.trait() : null));
                    return name;
                });
            }
        }
        return List.copyOf(arrows);
    }

    /** A character is touched all through the story, so a trace ends at one and does not pass through. */
    private static List<Step> follow(Story story, String start, int depth, ListMultimap<String, Arrow> arrows,
            Function<Arrow, String> far) {
        List<Step> steps = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(start));
        List<String> front = List.of(start);
        for (int distance = 1; distance <= depth && !front.isEmpty(); distance++) {
            List<String> next = new ArrayList<>();
            for (Arrow arrow : front.stream().flatMap(id -> arrows.get(id).stream()).toList()) {
                String end = far.apply(arrow);
                steps.add(new Step(distance, arrow.source(), arrow.target(), story.name(end), arrow.type(),
                        arrow.trait(), Stream.of(arrow.source(), arrow.target())
                                .anyMatch(id -> story.is(id, NodeKind.EVENT) && story.event(id).possible())));
                if (seen.add(end) && story.is(end, NodeKind.EVENT)) {
                    next.add(end);
                }
            }
            front = next;
        }
        return steps;
    }
}
