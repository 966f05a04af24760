package org.loom.ui.internal.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.collect.Lists;
import org.loom.api.World;
import org.loom.api.operations.States;
import org.loom.dsl.ide.Hover;
import org.loom.facts.NodeKind;
import org.loom.story.Story;

/** Puts a character's state into the lines of a hover. */
final class StateLines {
    private static final int MOST_BELIEFS = 5;

    private StateLines() {
    }

    /** None unless the hover is on a character of this world. */
    static List<String> of(World world, Hover hover) {
        Story story = world.story();
        String id = hover.node().orElse("");
        if (!story.is(id, NodeKind.ENTITY) || hover.event().filter(at -> !story.is(at, NodeKind.EVENT)).isPresent()) {
            return List.of();
        }
        States.State state = States.of(world, id, hover.event().orElse(Long.toString(Long.MIN_VALUE)));
        String moment = hover.event().map(at -> (story.event(at).possible() ? "At the time of " : "After ") + at)
                .orElse("Before the story");
        String place = state.location();
        List<String> lines = new ArrayList<>(List.of("", moment + ": " + state.status().getLiteral()
                + (place == null ? "" : ", at " + story.name(place)) + "."));
        add(lines, "Traits: ", state.traits().entrySet().stream()
                .map(trait -> trait.getKey() + " " + number(trait.getValue())));
        state.relationships().stream().map(States.Stance::toward).distinct().forEach(other ->
                add(lines, "Toward " + other + ": ", state.relationships().stream()
                        .filter(stance -> stance.toward().equals(other))
                        .map(stance -> stance.axis().getLiteral().replace("_dynamic", "") + " "
                                + number(stance.value()))));
        add(lines, "Has: ", state.owns().stream().map(story::name));
        Lists.reverse(state.beliefs()).stream().limit(MOST_BELIEFS)
                .forEach(belief -> lines.add("Believes: \u201C" + belief.perceivedState() + "\u201D"));
        if (state.beliefs().size() > MOST_BELIEFS) {
            lines.add("Older beliefs: " + (state.beliefs().size() - MOST_BELIEFS));
        }
        return lines;
    }

    private static void add(List<String> lines, String heading, Stream<String> items) {
        String list = items.collect(Collectors.joining(", "));
        if (!list.isEmpty()) {
            lines.add(heading + list);
        }
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
