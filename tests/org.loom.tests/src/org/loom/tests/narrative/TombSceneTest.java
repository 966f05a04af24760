package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** The paper's directive: raise irony in the tomb to 0.85, without giving Romeo correct information. */
class TombSceneTest {
    private static JsonObject answer = new JsonObject();

    @BeforeAll
    static void direct() {
        answer = Cli.run("direct", Worlds.example("romeo-and-juliet"), "--target", "dramatic_irony=0.85", "--at",
                "RomeoEntersTomb", "--unaware", "Romeo", "--json").json();
    }

    private static JsonObject rejection(String event) {
        return answer.getAsJsonArray("rejected").asList().stream().map(JsonElement::getAsJsonObject)
                .filter(each -> each.get("id").getAsString().equals("enable:" + event)).findFirst().orElseThrow();
    }

    @Test
    void theFasterMessengerFindsTheRoadLocked() {
        JsonObject rejection = rejection("FasterMessenger");
        assertEquals("spatial", rejection.get("reason").getAsString());
        assertTrue(rejection.get("because").getAsString().contains("locked"));
    }

    @Test
    void julietMayNotWakeInTime() {
        assertEquals("informs", rejection("JulietWakesEarly").get("reason").getAsString());
    }

    @Test
    void theInterceptedLetterWinsAndRaisesIrony() {
        JsonObject best = answer.getAsJsonArray("candidates").get(0).getAsJsonObject();
        assertEquals("LetterIntercepted", best.get("event").getAsString());
        assertTrue(best.get("score").getAsDouble() > answer.getAsJsonObject("canon").get("score").getAsDouble());
    }

    @Test
    void theBriefTellsItAndGuardsRomeo() {
        JsonObject brief = answer.getAsJsonObject("brief");
        assertTrue(brief.get("must_events").toString().contains("LetterIntercepted"));
        assertTrue(brief.get("must_not_events").toString().contains("JulietWakesEarly"));
        assertTrue(brief.get("must_not_learn").toString().contains("\"Romeo\"},\"secret\":{\"id\":\"JulietDrinks\""));
        assertTrue(brief.get("trait_envelopes").toString().contains("\"Romeo\"},\"trait\":\"despair\""));
    }
}
