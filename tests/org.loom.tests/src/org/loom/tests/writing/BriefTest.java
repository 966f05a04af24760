package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.loom.api.WhatIfRequest;
import org.loom.api.World;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Narration;
import org.loom.api.operations.ResultJson;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scenes;
import org.loom.causal.Physics;
import org.loom.directive.Brief;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.tests.Worlds;
import org.loom.writing.QueryType;
import org.loom.writing.SceneBrief;

/** The renderer's copy has the scene, and none of its secrets. */
class BriefTest {
    private static final World MACBETH = World.open(Worlds.example("macbeth"));

    private static List<String> beats(SceneBrief brief) {
        return brief.brief().mustEvents().stream().map(beat -> beat.event().id()).toList();
    }

    @Test
    void aBriefKeepsTheSecretInAllItsForms() {
        SceneBrief brief = Scenes.brief(Worlds.world(Tolls.WORLD), SceneRequest.observation().at("4").from("BramLies")
                .asked("Hide the salt from the reader"));
        assertEquals(List.of("BramLies", "OdaSigns"), beats(brief));
        String all = ResultJson.indented(brief) + brief.beatSheet();
        assertTrue(all.contains("Nothing aboard tonight."));
        assertFalse(all.matches("(?is).*(salt|smuggler|contraband|confess|is false).*"), all);
    }

    @Test
    void noBriefOfAnExampleNamesAnUntoldEvent() {
        for (Path file : Worlds.examples()) {
            World world = World.open(file);
            List<EventFact> told = world.story().told();
            for (int last = 0; last < told.size(); last += 5) {
                String json = ResultJson.oneLine(
                        Scenes.brief(world, SceneRequest.observation().at(told.get(last).id())));
                for (EventFact untold : told.subList(last + 1, told.size())) {
                    assertFalse(json.contains("\"id\":\"" + untold.id() + "\"")
                            || json.contains("\"" + untold.label() + "\""), file + " " + last + " " + untold.id());
                }
            }
        }
    }

    @Test
    void aDeathThatIsStillUntoldIsNotBriefed() {
        World world = Worlds.world("""
                world "W"
                entity Ann { }
                entity Bob { }
                outcome Waits "Ann waits for Bob" time 20 { by Ann  on Bob }
                outcome Drowns "Bob drowns" time 10 { on Bob  then Bob dead }
                """);
        assertFalse(Scenes.brief(world, SceneRequest.observation().at("Waits")).text().contains("dead"));
    }

    @Test
    void aWhatIfIsToldFromWhereItPartsFromCanon() {
        SceneBrief brief = Scenes.brief(MACBETH, SceneRequest.whatIf(WhatIfRequest.of("BanquoMurder=false")));
        assertEquals(QueryType.INTERVENTION, brief.queryType());
        assertEquals(List.of("BanquoFeasts"), beats(brief));
        assertTrue(brief.text().contains("This does not happen: \"Banquo's ghost sits down at the feast\"."));
    }

    @Test
    void aSceneThatTheBranchHasLostIsWhatHappensInsteadOrALull() {
        assertEquals(List.of("BanquoFeasts"), beats(Scenes.brief(MACBETH,
                SceneRequest.whatIf(WhatIfRequest.of("BanquoMurder=false")).at("GhostAtFeast"))));
        SceneBrief lull = Scenes.brief(MACBETH,
                SceneRequest.whatIf(WhatIfRequest.of("DuncanMurder=false")).at("GhostAtFeast"));
        assertEquals(List.of(), beats(lull));
        assertEquals("Forres", lull.place());
        assertTrue(lull.text().contains("Banquo, alive and well") && lull.text().contains("guilt stays near 0.1"));
    }

    @Test
    void aLongLostChainDoesNotSwellTheBrief() {
        World world = Worlds.world("outcome E0 { }\n" + IntStream.range(1, 500)
                .mapToObj(n -> "outcome E" + n + " { because E" + (n - 1) + " }\n").collect(Collectors.joining()));
        List<Brief.Mention> lost = Scenes.brief(world, SceneRequest.whatIf(WhatIfRequest.of("E0=false")).at("E400"))
                .brief().mustNotEvents();
        assertEquals(30, lost.size());
        assertTrue(lost.stream().anyMatch(event -> "E400".equals(event.id())));
    }

    @Test
    void evidenceMakesACounterfactualWithSubtext() {
        SceneBrief brief = Scenes.brief(MACBETH, SceneRequest.whatIf(new WhatIfRequest(null,
                List.of("DuncanMurder=false"), List.of(), null, List.of("Macbeth"), Physics.DEFAULT, null)));
        assertEquals(QueryType.COUNTERFACTUAL, brief.queryType());
        assertTrue(brief.subtext().contains("Macbeth has more guilt than the story so far explains."));
    }

    @Test
    void aWhatIfThatChangesNothingIsImplausibleUnlessForced() {
        SceneRequest idle = SceneRequest.whatIf(WhatIfRequest.of("DuncanMurder=true"));
        assertEquals(Narration.Kind.IMPLAUSIBLE, Narrating.beatSheet(MACBETH, idle).kind());
        assertEquals(Narration.Kind.BEAT_SHEET, Narrating.beatSheet(MACBETH, idle.forced()).kind());
    }

    @Test
    void aSceneThatCannotBeFramedIsRefused() {
        SceneRequest canon = SceneRequest.observation();
        Stream.of(canon.at("BanquoFeasts"), canon.at("999"), canon.at("Prophecy").from("Letter"), canon.at("Nowhere"),
                canon.focusing(List.of("Heath")))
                .forEach(request -> assertThrows(BadInputException.class, () -> Scenes.brief(MACBETH, request)));
        assertThrows(BadInputException.class, () -> Scenes.brief(Worlds.world("world \"W\""), canon));
    }
}
