package org.loom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.loom.dsl.ide.TextEdit;
import org.loom.dsl.ide.WorldEditor;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.assist.Completer;
import org.loom.ui.internal.assist.ReferencesView;
import org.loom.ui.internal.assist.TextEdits;
import org.loom.ui.internal.assist.WorldHover;
import org.loom.ui.internal.workspace.Buffers;

class AssistTest extends EditorCase {

    private static String hover(ITextEditor editor, int offset) {
        WorldHover hover = new WorldHover();
        return hover.getHoverInfo(viewer(editor), hover.getHoverRegion(viewer(editor), offset));
    }

    private static ICompletionProposal complete(ITextEditor editor, int offset, String label) {
        ICompletionProposal proposal = Stream.of(new Completer().computeCompletionProposals(viewer(editor), offset))
                .filter(each -> each.getDisplayString().startsWith(label)).findFirst().orElseThrow();
        ((ICompletionProposalExtension2) proposal).apply(viewer(editor), '\0', 0, offset);
        return proposal;
    }

    @Test
    void completionOffersANameFromAnotherFile() {
        ITextEditor editor = openPlot();
        replace(editor, "at Ferry", "at Ha");
        complete(editor, offset(editor, "at Ha") + "at Ha".length(), "Hall");
        assertEquals(PLOT.replace("Ferry", "Hall"), text(editor));
    }

    @Test
    void aTemplateSelectsItsFirstBlankAndKeepsTheFilesLineEnds() {
        ITextEditor editor = open(write("toll.loom", "location Hall\r\nenti"));
        int end = text(editor).length();
        ICompletionProposal template = Stream.of(new Completer().computeCompletionProposals(viewer(editor), end))
                .filter(each -> each.getImage() == LoomUi.icon("template")).findFirst().orElseThrow();
        ((ICompletionProposalExtension2) template).apply(viewer(editor), '\0', 0, end);

        Point blank = template.getSelection(LoomUi.document(editor));
        assertEquals("Name", text(editor).substring(blank.x, blank.x + blank.y));
        assertTrue(LinkedModeModel.hasInstalledModel(LoomUi.document(editor)));
        assertTrue(text(editor).contains("{\r\n    at Place\r\n"), text(editor));
    }

    @Test
    void hoverShowsACharacterAtThatPointOfTheStory() {
        ITextEditor editor = openPlot();
        assertEquals(List.of("character Oda", "Oda, toll clerk", "Keeps the <b>ledger</b>.", "",
                "After Signs: healthy, at Hall.", "Traits: guilt 0.70"),
                hover(editor, offset(editor, "Oda.guilt")).lines().toList());
        assertTrue(hover(editor, offset(editor, "Oda at Ferry")).contains("After Flees: healthy, at Ferry."));

        ITextEditor cast = open(folder.resolve("cast.loom"));
        assertTrue(hover(cast, offset(cast, "Oda"))
                .endsWith("Before the story: healthy, at Hall.\nTraits: guilt 0.10"));
    }

    @Test
    void goToDefinitionOpensTheOtherFile() {
        ITextEditor editor = openPlot();
        editor.selectAndReveal(offset(editor, "Ferry") + 1, 0);
        run(editor, "org.eclipse.ui.edit.text.open.hyperlink");
        assertEquals("cast.loom", activeEditor().getTitle());
        assertEquals("Ferry", selected(activeEditor()));
    }

    @Test
    void findReferencesListsEveryFile() {
        ITextEditor editor = openPlot();
        editor.selectAndReveal(offset(editor, "Ferry"), 0);
        run(editor, "org.eclipse.ui.genericeditor.findReferences");
        IViewPart view = LoomUi.page().findView(ReferencesView.ID);
        Table table = ((TableViewer) view.getSite().getSelectionProvider()).getTable();
        assertEquals(Set.of("cast.loom:2    location Ferry", "toll.loom:10    then Oda at Ferry"),
                Stream.of(table.getItems()).map(TableItem::getText).collect(Collectors.toSet()));
        LoomUi.page().hideView(view);
    }

    @Test
    void renameChangesEveryFileAndLeavesTextsAndComments() {
        ITextEditor editor = openPlot();
        editor.selectAndReveal(offset(editor, "Oda.guilt"), 0);
        List<Boolean> accepted = new ArrayList<>();
        answer("Rename", dialog -> {
            for (String name : List.of("Hall", "Odile")) {
                controls(dialog, Text.class).findFirst().orElseThrow().setText(name);
                accepted.add(dialog.getDefaultButton().isEnabled());
            }
            pressDefault(dialog);
        });
        run(editor, "org.loom.ui.rename");

        assertEquals(List.of(false, true), accepted);
        assertEquals(PLOT.replace("by Oda", "by Odile").replace("then Oda", "then Odile"), text(editor));
        assertEquals(CAST.replace("entity Oda", "entity Odile"), text(open(folder.resolve("cast.loom"))));
        assertEquals(List.of(), markers(folder.resolve("toll.loom"), "unknown-reference"));

        viewer(editor).getUndoManager().undo();
        assertEquals(PLOT, text(editor));
    }

    @Test
    void editsForAnOlderTextChangeNothing() {
        ITextEditor editor = openPlot();
        Path root = folder.resolve("toll.loom");
        List<TextEdit> edits = WorldEditor.open(root, root, Buffers.now()).rename("Oda", "Odile");
        ITextEditor cast = open(folder.resolve("cast.loom"));
        replace(cast, "location Hall", "location  Hall");

        assertThrows(BadInputException.class, () -> TextEdits.apply(edits));
        assertEquals(PLOT, text(editor));
    }

    @Test
    void formatKeepsCommentsAndIsOneStepOfUndo() {
        String untidy = "// The cast\nentity   Oda{\ntrait guilt   0.1 // for now\n}\n";
        ITextEditor editor = open(write("toll.loom", untidy));
        run(editor, "org.loom.ui.format");
        assertEquals("// The cast\nentity Oda {\n    trait guilt 0.1 // for now\n}\n", text(editor));

        viewer(editor).getUndoManager().undo();
        assertEquals(untidy, text(editor));
    }

    @Test
    void toggleCommentGoesThereAndBack() {
        ITextEditor editor = openPlot();
        editor.selectAndReveal(offset(editor, "by Oda"), "by Oda\n    then".length());
        run(editor, "org.loom.ui.toggleComment");
        assertTrue(text(editor).contains("{\n    // by Oda\n    // then Oda.guilt = 0.7\n}"), text(editor));
        run(editor, "org.loom.ui.toggleComment");
        assertEquals(PLOT, text(editor));
    }

    @Test
    void aBrokenReferenceInMacbethIsMendedByItsQuickFix() {
        ITextEditor editor = openExample("macbeth.loom");
        Path file = folder.resolve("macbeth.loom");
        String original = text(editor);
        replace(editor, "because Persuasion", "because Persuasoin");
        IMarker marker = markers(file, "unknown-reference").get(0);
        assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));

        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        settle();
        assertEquals(original, text(editor));
        assertEquals(List.of(), markers(file, "unknown-reference"));
    }
}
