package org.loom.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.States;
import org.loom.story.Story;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows a character at one moment. */
@Command(name = "state", description = "Show a character's status, place, traits and beliefs at a time.")
final class StateCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "ENTITY", description = "The character.")
    private String entity = "";

    @Option(names = "--at", paramLabel = "T",
            description = "A fabula time, or an event (just after it). Default: the end.")
    private @Nullable String at;

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        States.State state = States.of(world, entity, at);
        return Answer.done(state, () -> describe(state, world.story()));
    }

    private static String describe(States.State state, Story story) {
        String place = state.location();
        Page page = new Page().line(state.name() + (state.time() == null ? " at the end" : " at time " + state.time())
                + ": " + state.status().getLiteral() + (place == null ? "" : ", at " + story.name(place)) + ".");
        page.section("Traits", Page.columns(state.traits().entrySet().stream()
                .map(trait -> List.of(trait.getKey(), Page.number(trait.getValue()))).toList()));
        page.section("Believes", state.beliefs().stream().map(belief -> "of " + story.name(belief.targetId()) + ": \""
                + belief.perceivedState() + "\" (confidence " + Page.number(belief.confidence()) + ")").toList());
        page.section("Toward others", Page.columns(state.relationships().stream()
                .collect(Collectors.groupingBy(States.Stance::toward, LinkedHashMap::new, Collectors.mapping(
                        stance -> Page.axis(stance.axis()) + " " + Page.number(stance.value()),
                        Collectors.joining(", "))))
                .entrySet().stream().map(row -> List.of(story.name(row.getKey()), row.getValue())).toList()));
        return page.section("Owns", state.owns().stream().map(story::name).toList()).toString();
    }
}
