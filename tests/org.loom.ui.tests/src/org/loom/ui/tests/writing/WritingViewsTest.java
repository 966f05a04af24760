package org.loom.ui.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.ui.tests.Controls.inView;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.loom.api.WhatIfRequest;
import org.loom.api.World;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.Fork;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Versions;
import org.loom.directive.Directive;
import org.loom.directive.Target;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.tests.Controls;
import org.loom.ui.tests.LoopbackModel;
import org.loom.ui.tests.WorkbenchCase;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.writing.internal.AuditView;
import org.loom.ui.writing.internal.StoryView;

/** The Story and Audit views, driven by their buttons. Every reply is scripted. */
class WritingViewsTest extends WorkbenchCase {
    private static final String WORLD = """
            world "Feast"
            style { words 20 to 90 }
            entity Macbeth { trait guilt 0.1 }
            entity Banquo { }
            choice Hires "Macbeth hires murderers" { by Macbeth }
            outcome Murder "Banquo is murdered" { on Banquo  because Hires  then Banquo dead }
            outcome Feast "Macbeth holds a feast" { by Macbeth }
            """;
    private static final String GHOST = "Banquo's ghost rises";
    private static final String UNEASY = "He cannot meet their eyes";
    private static final String FEAST = "Macbeth holds a feast, and the hall is loud with the thanes of Scotland. "
            + UNEASY + ", or drink.";

    private LoopbackModel model;
    private Path root;

    @BeforeEach
    void openTheView() throws IOException, PartInitException {
        model = new LoopbackModel();
        root = write("feast.loom", WORLD);
        open(root);
        LoomUi.page().showView(StoryView.ID);
        settle();
    }

    @AfterEach
    void closeTheViews() {
        model.close();
        page().setText("");
        Stream.of(StoryView.ID, AuditView.ID).forEach(id -> LoomUi.page().hideView(LoomUi.page().findView(id)));
    }

    private static void press(String text) {
        Controls.click(LoomUi.page().findView(StoryView.ID).getAdapter(Composite.class), text);
        settle();
    }

    private static StyledText page() {
        return inView(StoryView.ID, StyledText.class).get(0);
    }

    private static String said() {
        return inView(StoryView.ID, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    private static String badges() {
        return inView(AuditView.ID, StyledText.class).get(0).getText().replace('\u00A0', ' ');
    }

    private static String reply(String request) {
        if (request.contains("Task: render")) {
            return request.contains("<<<feedback") ? FEAST : FEAST + " " + GHOST + " behind him.";
        }
        return ("{'events': [{'quote': 'holds a feast', 'summary': 'A feast', 'mode': 'shown', 'event': 'Feast'}], "
                + "'traits': [{'quote': '" + UNEASY + "', 'character': 'Macbeth', 'trait': 'guilt', 'value': 0.25}], "
                + "'voice': {'quote': 'holds a feast', 'person': 'third', 'tense': 'present', 'layout': 'narrative'}, "
                + "'states': [").replace('\'', '"') + (!request.contains("ghost rises") ? ""
                        : "{\"quote\": \"" + GHOST + "\", \"character\": \"Banquo\", \"condition\": \"dead\"}") + "]}";
    }

    @Test
    void aGhostIsMarkedInRedAndTheRewriteIsSavedAsAShadow() {
        model.answer(WritingViewsTest::reply);
        SharedFocus.show(Optional.of(Fork.of("What if Banquo lived?", WhatIfRequest.of("Murder=false"))));
        press("Narrate");
        assertEquals(FEAST, page().getText());
        assertTrue(said().contains("Draft 2 passed its audit. Saved as shadow version 2."), said());
        assertEquals("What if Banquo lived?", Versions.of(root).contents(2).notes().query());
        assertTrue(badges().contains("Causal: drifted") && badges().contains("Style: passed"), badges());

        Combo drafts = inView(AuditView.ID, Combo.class).get(0);
        drafts.select(0);
        drafts.notifyListeners(SWT.Selection, null);
        assertTrue(badges().contains("Causal: failed"));
        StyledText prose = inView(AuditView.ID, StyledText.class).get(1);
        List<StyleRange> marks = List.of(prose.getStyleRanges());
        assertEquals(List.of(UNEASY, GHOST),
                marks.stream().map(mark -> prose.getTextRange(mark.start, mark.length)).toList());
        assertNotEquals(marks.get(0).background, marks.get(1).background);
        inView(AuditView.ID, StyledText.class).get(2).setCaretOffset(3);
        assertEquals(GHOST, prose.getSelectionText());
    }

    @Test
    void withNoModelThereIsABeatSheetOfTheSceneAtTheCursorAndUndoGivesTheAuthorsTextBack() {
        page().append("My own words.");
        SharedFocus.moveTo(new Cursor("Hires", 1));
        settle();
        press("Narrate");
        assertTrue(page().getText().startsWith("BEAT SHEET") && page().getText().contains("1. Macbeth hires"));
        assertTrue(said().contains("Scene: Macbeth hires murderers") && said().contains("No language model"), said());
        ((StoryView) LoomUi.page().findView(StoryView.ID)).getViewSite().getActionBars().getGlobalActionHandler("undo")
                .run();
        assertEquals("My own words.", page().getText());
    }

    @Test
    void withNoModelAnAuditIsGreyAndAMergeIsRefusedInWords() {
        page().append("Too short.");
        press("Audit");
        assertTrue(badges().contains("Causal: not run") && badges().contains("Style: failed"), badges());
        press("Merge");
        assertTrue(said().contains("LOOM_PROVIDER"), said());
        assertFalse(Files.exists(Versions.of(root).store()));
    }

    @Test
    void thePageOutlastsTheView() throws PartInitException {
        page().append("Half a chapter, in Ελληνικά.\r\n");
        LoomUi.page().hideView(LoomUi.page().findView(StoryView.ID));
        LoomUi.page().showView(StoryView.ID);
        assertEquals("Half a chapter, in Ελληνικά.\r\n", page().getText());
    }

    @Test
    void aDirectivesBranchIsWrittenToItsAimUntilTheCursorLeavesItsScene() {
        World world = World.open(root);
        SharedFocus.show(Optional.of(Fork.of("A change", world.story()).aimedAt(SceneRequest
                .directive(Directive.of(1, new Target("grief", 0.8, 1)), 0).at("Murder").asked("More grief"))));
        settle();
        press("Beats");
        assertTrue(said().contains("Scene, as asked: More grief"), said());
        assertTrue(page().getText().contains("Banquo is murdered") && !page().getText().contains("holds a feast"));

        SharedFocus.moveTo(new Cursor("Feast", 1));
        settle();
        assertTrue(said().contains("Scene: Macbeth holds a feast"), said());
    }
}
