package org.loom.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.api.operations.Causes;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** The three commands, as users call them. */
class CommandsTest {
    @TempDir
    private Path folder;

    @Test
    void printsWhatTheManualShows() throws IOException {
        List<String> examples = TollHouse.blocks("console").stream()
                .flatMap(block -> Stream.of(block.split("\\$ \\./loom ")).skip(1)).toList();
        assertEquals(5, examples.size());
        for (String example : examples) {
            String[] parts = example.split("\n", 2);
            assertEquals(new Cli(0, parts[1], ""), TollHouse.run(folder, parts[0]));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "observe --focus Odda | Did you mean Oda",
        "observe --focus SaltFound --at 20 | SaltFound has not happened yet",
        "observe --focus BramBribes | BramBribes does not happen",
        "observe --hops -1 | 0 or more",
        "independent --left Storm | --right",
        "independent --left Storm[OdaSigns=false --right Oda | is no term",
        "independent --left Storm[OdaSigns=maybe] --right Oda | In Storm[OdaSigns=maybe]: OdaSigns=maybe",
        "independent --left Storm[OdaSigns=true,OdaSigns=false] --right Oda | differently",
        "independent --left Storm[Oda.trust=2] --right Oda | from 0 to 1",
        "independent --left Oda.gilt --right Storm | Did you mean guilt",
        "independent --left Oda.guilt@1.5 --right Storm | whole number",
        "why Oda | Oda is a character, not an event",
        "why Storm=perhaps | true or false",
        "why Storm --cause OdaSigns --cause OdaSigns=false | both true and false",
        "why Storm --budget 0 | 1 trial or more" })
    void refusesAWrongCall(String command, String message) throws IOException {
        Cli run = TollHouse.run(folder, command);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(message), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "why BoatPasses --cause OdaSigns | Yes: that \"Oda signs\" happens is a cause.",
        "why BoatPasses --cause OdaSigns --cause Storm | a part of that is enough (AC3)",
        "why BoatPasses --cause BramBribes=true | No: in the story, \"Bram bribes Oda\" does not happen (AC1).",
        "why BoatPasses --cause OdaSigns --budget 1 | Not known",
        "why BoatPasses --budget 2 | ran out of its budget of 2 trials",
        "why BoatPasses=false | There is nothing to explain",
        "why BramBribes | Had \"Oda signs\" not happened, \"Bram bribes Oda\" would have happened.",
        "why OdaSigns | Oda's trust is 0.8, above 0.5",
        "why Storm | No event is a cause",
        "observe --propagate | No ambient edge reaches" })
    void saysItInWords(String command, String words) throws IOException {
        Cli run = TollHouse.run(folder, command);
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.out().contains(words), run.out());
    }

    @Test
    void neverGuessesWhenTheBudgetRunsOut() throws IOException {
        JsonObject result = TollHouse.run(folder, "why BoatPasses --cause OdaSigns --budget 1 --json").json();
        assertTrue(result.get("is_cause").isJsonNull());
        assertFalse(result.get("complete").getAsBoolean());
    }

    @Test
    void explainsEveryEventOfMacbethOnOneScreen() {
        World world = World.open(Worlds.example("macbeth"));
        world.story().events().forEach(event -> assertTrue(Causes.of(world, event.id(), List.of(), null).complete()));
        for (String event : List.of("DuncanMurder", "BirnamMoves", "MacbethSlain")) {
            Cli run = Cli.run("why", Worlds.example("macbeth"), event);
            assertTrue(run.exit() == 0 && run.out().lines().count() <= 36, run.out());
        }
    }
}
