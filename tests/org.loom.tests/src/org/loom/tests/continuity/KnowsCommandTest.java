package org.loom.tests.continuity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.tests.Cli;

class KnowsCommandTest {
    @TempDir
    Path folder;

    private Cli knows(String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("theft.loom"), KnowledgeTest.THEFT);
        return Cli.run(Stream.concat(Stream.of("knows", file), Stream.of(arguments)).toArray());
    }

    @Test
    void saysHowOneKnows() throws IOException {
        JsonObject reply = knows("Clerk", "Theft", "--json").json();
        JsonObject how = reply.getAsJsonArray("how").get(0).getAsJsonObject();
        assertTrue(reply.get("knows").getAsBoolean());
        assertEquals(List.of("told", "Guard", "Wire", "true"),
                Stream.of("way", "from", "channel", "truthful").map(key -> how.get(key).getAsString()).toList());
    }

    @ParameterizedTest
    @CsvSource({ "Clerk, Theft, 29, false", "Clerk, Theft, Report, true", "reader, Theft, 1, false",
        "reader, Theft, 2, true", "ENT_AUDIENCE, Count, Theft, false", "Owner, Vault, 25, false" })
    void answersAtAPoint(String knower, String topic, String at, boolean expected) throws IOException {
        assertEquals(expected, knows(knower, topic, "--at", at, "--json").json().get("knows").getAsBoolean());
    }

    @Test
    void listsWhatOneGetsWrong() throws IOException {
        String page = knows("Owner", "--at", "25").out();
        assertTrue(page.contains("Is misled about\n  Theft  was told falsely by Thief in Denial"), page);
        assertTrue(page.contains("of Vault: \"Full\" (from Thief's false words in Denial)"), page);
    }

    @Test
    void printsTheTable() throws IOException {
        assertTrue(knows().out().replaceAll(" +", " ")
                .contains("Theft was told took part was present - found out was told overheard -"));
        assertEquals(5, knows("--all", "--json").json().getAsJsonArray("rows").size());
    }

    @Test
    void anUnknownNameGetsItsNearestMatch() throws IOException {
        Cli call = knows("Clerk", "Theeft");
        assertEquals(2, call.exit());
        assertTrue(call.err().contains("Did you mean Theft"), call.err());
    }
}
