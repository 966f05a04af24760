package org.loom.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.loom.api.WhatIfRequest;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.Fork;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.focus.SharedFocus;

class FollowingTest extends DiagramCase {
    private DiagramNode node(String id) {
        return picture().diagram().nodes().stream().filter(node -> node.id().equals(id)).findFirst().orElseThrow();
    }

    @Test
    void theDiagramFollowsTheTimeCursor() {
        draw(STORY);
        SharedFocus.moveTo(new Cursor("Hides", 10));
        settle();
        assertTrue(node("Signs").state().faint());
        press("Spatial");
        assertEquals("House", node("Oda").host());
        SharedFocus.moveTo(new Cursor("Signs", 20));
        settle();
        assertEquals("Ferry", node("Oda").host());
    }

    @Test
    void aBranchAndFindingsAreLaidOverIt() {
        draw(STORY.replace("entity Bram { at Ferry", "entity Bram { dead  at Ferry"));
        assertTrue(session.overlay().findings().stream()
                .anyMatch(finding -> finding.code().equals("dead-actor") && finding.nodes().get(0).equals("Hides")));
        replace(textEditor, "dead  ", "");
        SharedFocus.show(Optional.of(Fork.of("No signature", WhatIfRequest.of("Signs=false"))));
        settle();
        assertEquals(Set.of("Signs", "Found"), session.overlay().prevented());
        assertEquals(Set.of("Looks"), session.overlay().enabled());
    }

    @Test
    void theViewsComeBackWhenAWideDiagramIsClosed() {
        draw(STORY);
        String usual = LoomUi.page().getPerspective().getId();
        press("Wide");
        assertNotEquals(usual, LoomUi.page().getPerspective().getId());
        LoomUi.page().closeEditor(editor, false);
        settle();
        assertEquals(usual, LoomUi.page().getPerspective().getId());
    }

    @Test
    void focusShowsTheNeighbourhoodOfTheSelectionInALongStory() {
        draw("choice E0\n" + IntStream.range(1, 1000).mapToObj(i -> "choice E" + i + " { because E" + (i - 1) + " }\n")
                .collect(Collectors.joining()));
        SharedFocus.select("E500");
        assertTrue(editor.canvas().viewport().area().overlaps(picture().box("E500")));
        press("Focus");
        assertEquals(Set.of("E498", "E499", "E500", "E501", "E502"), picture().boxes().keySet());
        click(centre("E501"));
        assertEquals(Set.of("E499", "E500", "E501", "E502", "E503"), picture().boxes().keySet());
        press("Focus");
        assertEquals(1000, picture().boxes().size());
    }
}
