package org.loom.tests.promises;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loom.tests.Cli;
import org.loom.tests.llm.ScriptedServer;
import org.loom.tests.mcp.Scripts;

/** The commands, their flags and the keys of their JSON. Whatever a model says here is scripted. */
class CommandsTest {
    /** In order, in a copy of the first stored world. A word with an extension is a file there. */
    private static final String CALLS = """
            check story.loom
            check broken.loom
            state broken.loom Oda
            state story.loom Oda
            whatif story.loom --do BramLies=false --do Oda.traits.guilt=0.9 --evidence Oda --samples 5 --noisy-or
            whatif story.loom --do Bram.status=dead --do Tube.status=severed
            why story.loom SaltFound
            why story.loom SaltFound --cause SaltHidden
            observe story.loom --focus Oda --at 30
            independent story.loom --left SaltHidden --right OdaSigns
            knows story.loom
            knows story.loom Oda
            knows story.loom Oda SaltHidden
            score story.loom --explain
            score story.loom --do BramLies=false
            score story.loom other.loom
            direct story.loom --target mystery=0 --at OdaSigns
            report story.loom --out report.html
            diagram story.loom --kind causal --out causal.svg
            models
            ingest passage.txt --out ingested.loom
            ask story.loom Who?
            query story.loom Signing
            research story.loom ferries
            research story.loom
            narrate story.loom --scene OdaSigns
            audit story.loom passage.txt --no-model
            audit story.loom passage.txt --guide
            write story.loom passage.txt
            evaluate story.loom
            new new.loom
            convert story.loom converted.json
            format story.loom
            history save story.loom
            history branch story.loom --do OdaSigns=false
            history list story.loom
            history show story.loom 1
            history diff story.loom 1 2
            history checkout story.loom 1
            history promote story.loom 2
            history reparent story.loom 3 2
            history delete story.loom 2
            history export story.loom --out tree.jsonl
            history import new.loom tree.jsonl
            """;
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(-\\w)?(?:, )?(--[\\w\\[\\]-]*\\w)?");

    @TempDir
    Path folder;

    @Test
    void everyCommandAndFlagIsStillThere() throws IOException {
        Promised.assertKept("commands.txt", offered("").toList());
    }

    @Test
    void everyKeyIsStillThere() throws IOException {
        Files.copy(Stored.copy(1, folder), folder.resolve("other.loom"));
        Files.writeString(folder.resolve("broken.loom"), "entity Oda { at Nowhere }");
        Files.writeString(folder.resolve("passage.txt"), Scripts.PASSAGE);
        List<String> keys = new ArrayList<>();
        try (ScriptedServer server = ScriptedServer.start()) {
            Scripts.on(server);
            for (String call : CALLS.lines().toList()) {
                Cli run = Cli.run(Stream.of((call + " --json").split(" "))
                        .map(word -> word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word).toArray());
                assertTrue(run.exit() < 2, call + ": " + run.err());
                JsonKeys.of(call.replaceFirst(" (\\w+\\..*)?$|$", " "), JsonParser.parseString(run.out()))
                        .forEach(keys::add);
            }
        }
        Promised.assertKept("command-keys.txt", keys);
    }

    private static Stream<String> offered(String command) {
        String help = Cli.run((Object[]) (command + "--help").split(" ")).out();
        int commands = help.indexOf("\nCommands:");
        return Stream.concat(OPTION.matcher(help).results().flatMap(row -> Stream.of(row.group(1), row.group(2)))
                .filter(flag -> flag != null).map(flag -> "loom " + command + flag),
                COMMAND.matcher(commands < 0 ? "" : help.substring(commands)).results()
                        .flatMap(row -> offered(command + row.group(1) + " ")));
    }
}
