package org.loom.tests.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.api.World;
import org.loom.facts.EventFact;
import org.loom.story.Story;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** What every example world promises. */
class ExampleWorldsTest {

    @Test
    void thereAreTwenty() {
        assertEquals(20, Worlds.examples().size());
    }

    @ParameterizedTest
    @MethodSource("org.loom.tests.Worlds#examples")
    void passesAStrictCheckWithItsOwnTests(Path file) {
        Cli check = Cli.run("check", "--strict", file);

        assertEquals(0, check.exit(), check.out());
    }

    @ParameterizedTest
    @MethodSource("org.loom.tests.Worlds#examples")
    void isAWholeStoryAndSaysWhoWroteIt(Path file) throws IOException {
        Story story = World.open(file).story();

        assertTrue(story.told().size() >= 20);
        assertTrue(story.events().stream().anyMatch(EventFact::possible));
        assertTrue(story.facts().whatIfs().stream().anyMatch(whatIf -> !whatIf.expectations().isEmpty()));
        assertTrue(story.histories().axes().values().stream().anyMatch(axis -> axis.initial() != axis.last()));
        assertTrue(Files.readString(file).toLowerCase(Locale.ROOT).contains("model-written"));
    }
}
