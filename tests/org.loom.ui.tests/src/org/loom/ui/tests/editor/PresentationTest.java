package org.loom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;
import org.loom.dsl.ide.Highlight;
import org.loom.ui.internal.LoomUi;

class PresentationTest extends EditorCase {

    private static RGB colorAt(ITextEditor editor, String words) {
        return viewer(editor).getTextWidget().getStyleRangeAtOffset(offset(editor, words)).foreground.getRGB();
    }

    private static RGB color(String kind) {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry()
                .getRGB("org.loom.ui.color." + kind);
    }

    private static List<Annotation> folds(ITextEditor editor) {
        List<Annotation> folds = new ArrayList<>();
        viewer(editor).getProjectionAnnotationModel().getAnnotationIterator().forEachRemaining(folds::add);
        return folds;
    }

    @Test
    void eachKindOfTokenHasItsColour() {
        ITextEditor editor = openPlot();
        assertEquals(color("keyword"), colorAt(editor, "choice"));
        assertEquals(color("declaration"), colorAt(editor, "Signs"));
        assertEquals(color("reference"), colorAt(editor, "Ferry"));
        assertEquals(color("word"), colorAt(editor, "guilt"));
        assertEquals(color("string"), colorAt(editor, "\"Oda signs"));
        assertEquals(color("number"), colorAt(editor, "0.7"));
        assertEquals(color("comment"), colorAt(editor, "gives in"));
    }

    @Test
    void aKeywordThatIsUsedAsANameIsColouredAsOne() {
        ITextEditor editor = openPlot();
        replace(editor, "Flees", "time");
        assertEquals(color("declaration"), colorAt(editor, "time time"));
        assertEquals(color("keyword"), colorAt(editor, "time 20"));
    }

    @Test
    void openingAndClosingACommentRecoloursTheLinesBetween() {
        ITextEditor editor = openPlot();
        replace(editor, "outcome", "*/ outcome");
        replace(editor, "choice", "/* choice");
        assertEquals(color("comment"), colorAt(editor, "0.7"));
        replace(editor, "/* ", "");
        assertEquals(color("number"), colorAt(editor, "0.7"));
    }

    @Test
    @SuppressWarnings("restriction") // The theme engine has no public API.
    void theDarkThemeHasLightColoursOfItsOwn() {
        ITextEditor editor = openPlot();
        IThemeEngine themes = editor.getSite().getService(IThemeEngine.class);
        String light = themes.getActiveTheme().getId();
        assertTrue(colorAt(editor, "choice").getHSB()[2] < 0.8);
        try {
            themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
            await("a light keyword", () -> colorAt(editor, "choice").getHSB()[2] > 0.8);
            for (Highlight.Kind kind : Highlight.Kind.values()) {
                RGB color = color(kind.name().toLowerCase(Locale.ROOT));
                assertTrue(color.red + color.green + color.blue > 3 * 128, kind + " is " + color);
            }
        } finally {
            themes.setTheme(light, false);
        }
    }

    @Test
    void aFoldStaysShutWhileTheTextAroundItChanges() {
        ITextEditor editor = openPlot();
        assertEquals(2, folds(editor).size());
        viewer(editor).getProjectionAnnotationModel().collapseAll(offset(editor, "choice"), 1);
        replace(editor, "gives in", "gives in at last");
        assertFalse(viewer(editor).getTextWidget().getText().contains("guilt"));
        assertTrue(viewer(editor).getTextWidget().getText().contains("Ferry"));
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsBackToIt() throws PartInitException {
        ITextEditor editor = openPlot();
        ContentOutline outline = (ContentOutline) LoomUi.page().showView(IPageLayout.ID_OUTLINE);
        replace(editor, "Flees", "RunsAway");
        Tree tree = (Tree) outline.getCurrentPage().getControl();
        assertEquals(List.of("Signs  Oda signs", "RunsAway"),
                Stream.of(tree.getItems()).skip(1).map(TreeItem::getText).toList());

        outline.setSelection(new StructuredSelection(tree.getItem(2).getData()));
        assertEquals("RunsAway", selected(editor));
    }

    @Test
    void aNewLineAfterABraceIsIndented() {
        ITextEditor editor = open(write("toll.loom", "entity Oda {"));
        StyledText widget = viewer(editor).getTextWidget();
        for (String typed : List.of("\n", "dead", "\n", "}")) {
            widget.setCaretOffset(widget.getCharCount());
            widget.insert(typed);
        }
        assertEquals("entity Oda {\n    dead\n}", text(editor));
    }
}
