package org.loom.tests.ingest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.api.operations.Additions;
import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.ingest.Addition;
import org.loom.ingest.Passages;
import org.loom.llm.Models;
import org.loom.llm.Monitor;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;

/** A passage against a world that exists, with scripted replies. */
class PassagesTest {
    private static final String WORLD = """
            entity Oda { trait guilt 0.1 } // The clerk.
            choice Signs time 10 { by Oda } // Careless.
            outcome Found%s { because Signs }
            """;
    private static final String PROSE = "She had signed. Then Oda told the ferryman everything.";

    private static Addition extract(World world, Optional<String> after) {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("ingest-scaffold", MacbethScript.scaffold("""
                    {'name':'Signed','kind':'choice','label':'Oda signs','quote':'She had signed','retells':'Signs'},
                    {'name':'Confesses','kind':'choice','label':'Oda tells','quote':'oda told the Ferryman'}""",
                    "{'name':'Bram','kind':'character','description':''},"
                            + "{'name':'Oda','kind':'character','description':''}"))
                    .on("ingest-physics", MacbethScript.json("{'events':[{'event':'Confesses','by':['Oda'],"
                            + "'on':['Bram'],'because':[{'id':'Signs'}]}]}"))
                    .on("ingest-social", Scripted.say("{}"))
                    .on("ingest-consequences", MacbethScript.json("{'events':[{'event':'Confesses',"
                            + "'traits':[{'who':'Oda','trait':'Guilt','step':0.3}]}]}"));
            return Passages.extract(Models.open(Monitor.NONE), world.story(), PROSE, after);
        }
    }

    @Test
    void addsOnlyNewLinesAfterItsEvent() {
        String text = WORLD.formatted(" time 40").replace("\n", "\r\n");
        World world = World.of("w.loom", text);
        Addition addition = extract(world, Optional.of("Signs"));
        assertEquals("""
                entity Bram

                /** Passage, line 1 “Oda told the ferryman” */
                choice Confesses "Oda tells" time 25 {
                    by Oda
                    on Bram
                    because Signs
                    then Oda.guilt += 0.3
                }
                """, addition.text());
        assertEquals("Signs", addition.retold().get(0).event());
        assertEquals(text.replace("outcome", "\r\n" + addition.text().replace("\n", "\r\n") + "\r\noutcome"),
                Additions.merge(world, addition).text());
    }

    @ParameterizedTest
    @CsvSource({ "w.loom, Signs, 10", "w.loom, , 111", "w.json, Signs, 10" })
    void neverMovesAnOldEvent(String file, String after, long time) {
        World world = World.of(file, file.endsWith("loom") ? WORLD.formatted("")
                : WorldFiles.text(World.of("w.loom", WORLD.formatted("")).facts(), Format.JSON));
        Story merged = Additions.merge(world, extract(world, Optional.ofNullable(after))).world().story();
        assertEquals(11, merged.event("Found").time());
        assertEquals(time, merged.event("Confesses").time());
        assertEquals(0.4, merged.at(Moment.END).entity(merged.entity("Oda").id()).trait("guilt"), 1e-9);
    }
}
