package org.loom.tests.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.BadInputException;
import org.loom.facts.Facts;
import org.loom.json.WorldJson;

class RoundTripTest {
    @Test
    void macbethLosesNothing() {
        String text = Trips.assertRoundTrip(Trips.macbeth());
        assertFalse(text.contains("keep") || text.contains(" with {"), text);
    }

    @Test
    void unknownKeysAndGapsSurvive() {
        String text = Trips.assertRoundTrip(Lighthouse.PAPER);
        assertTrue(text.contains("then ENT_MAREN.guilt = 0.7 emotional"), text);
        assertTrue(text.indexOf("outcome EVT_WRECK") < text.indexOf("outcome EVT_DARK"), "telling order");
        assertTrue(text.contains("missing OBJ_GHOST_SHIP"), text);
        assertTrue(WorldJson.write(Trips.loom(text)).contains("123456789012345678901234567890"));
    }

    @Test
    void theLaterEditionSurvivesWithoutItsDefaultsShowing() {
        String text = Trips.assertRoundTrip(Lighthouse.LATER);
        assertTrue(text.contains("trait pride 0.6\n"), text);
        assertTrue(text.contains("trait guilt 0.1 with {\"exogenous_noise\": 0.25}"), text);
        assertFalse(text.contains("superseded_by_event_id") || text.contains("sufficient"), text);
    }

    @Test
    void randomWorldsLoseNothing() {
        for (long seed = 0; seed < 150; seed++) {
            Trips.assertRoundTrip(new RandomWorld(seed).json());
        }
    }

    @Test
    void randomStoriesPrintExactly() {
        for (long seed = 0; seed < 200; seed++) {
            Trips.assertPrintsExactly(Trips.loom(new RandomStory(seed).text()));
        }
    }

    @Test
    void whatWasWrittenAsThenIsPrintedAsThen() {
        String text = Trips.assertPrintsExactly(Trips.loom(Lighthouse.LOOM));
        assertEquals(Lighthouse.LOOM.split("then ").length, text.split("then ").length, text);
        assertFalse(text.contains("#") || text.contains("change ") || text.contains("pushes "), text);
    }

    @Test
    void whatOnlyTheLanguageHasSurvivesJson() {
        String text = LoomPrinter.print(Trips.json(WorldJson.write(Trips.loom(Lighthouse.LOOM))));
        for (String line : List.of("world \"The Dark Light\"", "whatif Awake \"She stays up\" time 5 {",
                "do not EVT_Sleeps", "evidence ENT_Maren", "expect not EVT_Wreck at EVT_Told", "\"It is lit\" mistaken",
                "waive unreachable for ENT_Joss \"He drifts there.\"", "possible choice EVT_Climbs",
                "expect ENT_Maren.guilt > 0.5 and (EVT_Wreck or ENT_Joss knows EVT_Sleeps)")) {
            assertTrue(text.contains(line), line + " in\n" + text);
        }
    }

    @Test
    void anAxisStatesItsFirstValueOnlyWhereTheLastWouldNotGiveIt() {
        JsonObject metrics = JsonParser.parseString(WorldJson.write(Trips.loom(Lighthouse.LOOM))).getAsJsonObject()
                .getAsJsonArray("social_topology").get(0).getAsJsonObject().getAsJsonObject("metrics");
        assertEquals(0.8, metrics.getAsJsonObject("affinity").get("value").getAsDouble());
        assertFalse(metrics.getAsJsonObject("affinity").has("initial_value"));
        assertEquals(0.9, metrics.getAsJsonObject("fear").get("value").getAsDouble());
        assertEquals(0.1, metrics.getAsJsonObject("fear").get("initial_value").getAsDouble());
    }

    @Test
    void whatWasKeptDoesNotHideALaterEdit() {
        Facts edited = Trips.json(WorldJson.write(Trips.loom(LoomPrinter.print(Trips.json(Lighthouse.PAPER))
                .replace("possible choice", "choice").replace("<-> LOC_REEF", "<-> LOC_REEF behind OBJ_LAMP"))));
        assertEquals(1, edited.events().get(2).told());
        assertEquals("OBJ_LAMP", edited.passages().get(0).barrier());
    }

    @Test
    void namesThatCollideOnExportOverwriteNothing() {
        Facts facts = Trips.json(WorldJson.write(Trips.loom("entity Oda \"one\"  entity ENT_Oda \"two\"")));
        assertEquals(List.of("ENT_Oda_2 one", "ENT_Oda two"),
                facts.entities().stream().map(entity -> entity.id() + " " + entity.label()).toList());
    }

    @Test
    void aRelationshipFromNoCharacterIsRefusedAndNotDropped() {
        Facts facts = Trips.json(Lighthouse.PAPER.replace("\"source_entity_id\": \"ENT_JOSS\"",
                "\"source_entity_id\": \"ENT_NOBODY\""));
        assertTrue(assertThrows(BadInputException.class, () -> LoomPrinter.print(facts)).getMessage()
                .contains("ENT_NOBODY is no character"));
    }
}
