package org.loom.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.loom.api.World;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.DoKeys;
import org.loom.api.views.Affect;
import org.loom.api.views.Flow;
import org.loom.api.views.Inspection;
import org.loom.api.views.Lever;
import org.loom.api.views.Timeline;
import org.loom.facts.NodeFact;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** What the views show, for every example world. */
class ViewModelsTest {
    @Test
    void everyNodeCanBeInspectedAndEveryLeverPulled() {
        for (Path file : Worlds.examples()) {
            Story story = World.open(file).story();
            for (NodeFact node : story.facts().nodes()) {
                for (Cursor cursor : List.of(Cursor.START, Cursor.END)) {
                    assertEquals(node.label(), Inspection.of(story, node, cursor).title());
                }
                Lever.of(story, node).forEach(lever -> lever.settings().forEach(setting -> assertEquals(node.id(),
                        DoKeys.parse(story, List.of(setting.key())).get(0).slot().node())));
            }
            Flow flow = Flow.of(story, Cursor.END, 100);
            flow.ribbons().forEach(ribbon -> assertTrue(
                    flow.nodes().get(ribbon.from()).column() < flow.nodes().get(ribbon.to()).column()));
            assertEquals(0, Cursor.START.happened(story) + Cursor.START.told(story));
            assertEquals(story.told().size(), new Affect(story, story).strip(Cursor.END).cursor());
        }
    }

    @Test
    void onlyTheFlashbackIsOutOfOrder() {
        Story story = World.open(Worlds.example("macbeth")).story();
        Cursor birth = Cursor.after(story.event("UntimelyBirth"));
        assertEquals(Set.of(0), Timeline.of(story, story, birth).displaced());
        assertEquals(1, birth.happened(story));
        assertEquals(story.told().size() - 2, birth.told(story));
    }
}
