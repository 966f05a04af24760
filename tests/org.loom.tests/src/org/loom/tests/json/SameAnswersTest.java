package org.loom.tests.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.loom.api.World;
import org.loom.api.operations.ResultJson;
import org.loom.causal.CausalEngine;
import org.loom.causal.Intervention;
import org.loom.causal.Shadow;
import org.loom.causal.WhatIfQuery;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.AxisHistory;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Numbers;
import org.loom.json.WorldJson;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Scores;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** The engines answer alike, whichever format a world has been through. */
class SameAnswersTest {
    /** Both profiles' scores, and the outcome of turning each event over, with no prefix on any id. */
    private static String answers(Facts facts) {
        Story story = Story.of(facts);
        StringBuilder out = new StringBuilder();
        for (ScoreSettings settings : List.of(ScoreSettings.STANDARD,
                new ScoreSettings(ScoreSettings.Profile.PUBLISHED, ScoreSettings.STANDARD.combiner(), Map.of()))) {
            out.append(ResultJson.indented(Scores.of(story, ScoreQuery.ALL.with(settings)).rows()));
        }
        CausalEngine engine = CausalEngine.of(story);
        for (EventFact event : facts.events()) {
            Shadow shadow = engine.replay(WhatIfQuery.of(new Intervention.SetEvent(event.id(), event.possible())));
            out.append(shadow.prevented()).append(shadow.enabled()).append('\n');
            facts.entities().forEach(
                    entity -> out.append(ResultJson.oneLine(Portrait.of(shadow.end().entity(entity.id())))));
            AxisHistory.of(shadow.world().facts()).forEach(
                    (key, history) -> out.append(key).append(Numbers.text(history.last(), 6)).append('\n'));
        }
        return out.toString().replaceAll("(ENT|EVT|LOC|OBJ|CHN|WORLD)_", "");
    }

    private static void assertTravels(Facts facts) {
        String text = LoomPrinter.print(facts);
        assertEquals(text, LoomFiles.format("trip.loom", text));
        assertEquals(answers(facts), answers(Trips.json(WorldJson.write(facts))), text);
    }

    @Test
    void macbeth() {
        Facts facts = Trips.json(Trips.macbeth());
        assertTravels(facts);
        assertEquals(answers(facts), answers(Trips.loom(LoomPrinter.print(facts))));
    }

    @Test
    void everyExample() {
        for (Path example : Worlds.examples()) {
            Facts facts = World.open(example).facts();
            Trips.assertPrintsExactly(facts);
            assertTravels(facts);
        }
    }

    @Test
    void randomStoriesAndTheirBranches() {
        for (long seed = 0; seed < 60; seed++) {
            Story story = Worlds.story(new RandomStory(seed).text());
            assertTravels(story.facts());
            EventFact first = story.events().get(0);
            Trips.assertPrintsExactly(CausalEngine.of(story)
                    .replay(WhatIfQuery.of(new Intervention.SetEvent(first.id(), first.possible()))).world().facts());
        }
    }

    @Test
    void whatIsPrintedIsFormatted() {
        for (long seed = 0; seed < 40; seed++) {
            String text = LoomPrinter.print(Trips.json(seed == 0 ? Lighthouse.LATER : new RandomWorld(seed).json()));
            assertEquals(text, LoomFiles.format("trip.loom", text));
        }
    }
}
