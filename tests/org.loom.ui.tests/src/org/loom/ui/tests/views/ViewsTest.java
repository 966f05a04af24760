package org.loom.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.ui.tests.Controls.all;
import static org.loom.ui.tests.Controls.finish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.Versions;
import org.loom.history.Notes;
import org.loom.history.Version;
import org.loom.model.Branch;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.tests.WorkbenchCase;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.chart.PictureCanvas;
import org.loom.ui.views.internal.chart.Spot;
import org.loom.ui.views.internal.versions.VersionsView;

/** Works the views through their widgets, on Macbeth. */
class ViewsTest extends WorkbenchCase {
    private static final String MURDER = "Macbeth murders Duncan";

    private ITextEditor editor;
    private Path file;

    @BeforeEach
    void openMacbeth() {
        editor = openExample("macbeth.loom");
        file = folder.resolve("macbeth.loom");
    }

    @Test
    void theDeadDuncanWhoActsIsWarnedOf() {
        replace(editor, "on Macbeth  at Scone", "by Duncan  on Macbeth  at Scone");
        assertEquals(1, markers(file, "dead-actor").size());
    }

    @Test
    void viewsFollowTheCursorAndHiddenOnesWait() {
        Composite knowledge = view("knowledge");
        String atTheEnd = words(knowledge);
        Composite explorer = view("explorer");
        Composite timeline = view("timeline");
        SharedFocus.select("Duncan");
        await("Duncan's death", () -> words(explorer).contains("Is dead"));

        spot(timeline, "Lady Macbeth drugs the grooms").click().run();
        SharedFocus.select("Duncan");
        await("Duncan alive", () -> words(explorer).contains("Is healthy"));
        settle();
        assertEquals(atTheEnd, words(knowledge));

        view("knowledge");
        await("the false beliefs of then", () -> !words(knowledge).equals(atTheEnd));
        assertTrue(words(knowledge).contains("Macbeth is a peerless kinsman"));
    }

    @Test
    void chartsTellOfTheirEvents() {
        SharedFocus.moveTo(Cursor.after(SharedFocus.get().orElseThrow().canon().event("DuncanMurder")));
        assertTrue(spot(view("flow"), MURDER + " → Macbeth\nguilt").tip().contains("+0.6"));
        SharedFocus.select("Macbeth");
        assertTrue(spot(view("evolution"), MURDER).tip().contains("guilt 0.70"));
        Composite affect = view("affect");
        spot(affect, MURDER).click().run();
        await("the reasons", () -> words(affect).contains("after: " + MURDER));
    }

    @Test
    void aWhatIfIsKeptDiffedAndPromotedAndUnsavedWorkSurvives() {
        Composite reasoning = view("reasoning");
        Nodes.questions(Nodes.find("DuncanMurder").orElseThrow()).get(0).run();
        await("the answer", () -> words(reasoning).contains("Duncan  dead → healthy"));
        assertTrue(SharedFocus.get().orElseThrow().story().event("DuncanMurder").possible());

        press(reasoning, "Keep as a Version");
        Composite versions = view("versions");
        await("the diff", () -> words(versions).contains(MURDER + "  no longer happens"));
        press(versions, "Compare Text");
        await("the Compare editor", () -> "Your text and version 2".equals(LoomUi.page().getActiveEditor().getTitle()));

        replace(editor, "// PLACES.", "// MY OWN NOTE.");
        confirm("Promote");
        press(versions, "Promote…");
        await("the promoted text", () -> text(editor).contains("possible choice DuncanMurder"));
        Versions store = Versions.of(file);
        assertEquals(List.of(Branch.FACTUAL, Branch.SHADOW, Branch.FACTUAL, Branch.FACTUAL),
                store.tree().versions().stream().map(Version::worldId).toList());
        assertTrue(store.contents(3).root().text().contains("MY OWN NOTE"));

        LoomUi.page().hideView(VersionsView.open());
        VersionsView.open().select(3);
        Composite reopened = view("versions");
        press(reopened, "Check Out");
        await("the author's text", () -> text(editor).contains("MY OWN NOTE"));
    }

    @Test
    void aWhyAndADirectiveAreAskedWithPickers() {
        Composite reasoning = view("reasoning");
        Nodes.questions(Nodes.find("DuncanMurder").orElseThrow()).get(1).run();
        await("the causes", () -> words(reasoning).contains("\nLady Macbeth goads her husband"));
        all(reasoning, Button.class).filter(button -> button.getText().contains("Ask")).toList().get(2)
                .notifyListeners(SWT.Selection, new Event());
        await("the brief", () -> words(reasoning).contains("Brief for"));
    }

    @Test
    void wizardsExportAndImport() throws CoreException, IOException {
        IWizardRegistry exports = PlatformUI.getWorkbench().getExportWizardRegistry();
        Versions.of(file).save(Notes.of("save", "First"));
        for (String kind : List.of("Json", "Scores", "Report", "Versions")) {
            finish(exports, "export" + kind);
        }
        assertTrue(Files.readString(folder.resolve("macbeth.csv")).contains("DuncanMurder"));
        assertTrue(Files.readString(folder.resolve("macbeth.html")).contains(MURDER));

        IWizardRegistry imports = PlatformUI.getWorkbench().getImportWizardRegistry();
        Path copy = folder.resolve("copy.loom");
        finish(imports, "importJson", folder.resolve("macbeth.json"), copy);
        assertTrue(text(open(copy)).contains(MURDER));
        finish(imports, "importVersions", folder.resolve("macbeth.jsonl"));
        assertEquals("First", Versions.of(copy).tree().versions().get(0).label());
    }

    /** Presses a button of the dialog of the same name, once that has opened. */
    private static void confirm(String verb) {
        Display.getCurrent().timerExec(50, () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> verb.equals(shell.getText())).findFirst()
                .ifPresentOrElse(shell -> button(shell, verb).notifyListeners(SWT.Selection, new Event()),
                        () -> confirm(verb)));
    }

    private static void press(Composite parent, String label) {
        await(label, () -> button(parent, label).getEnabled());
        button(parent, label).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static Button button(Composite parent, String label) {
        return all(parent, Button.class).filter(button -> label.equals(button.getText())).findFirst().orElseThrow();
    }

    private static Composite view(String name) {
        try {
            Composite body = LoomUi.page().showView("org.loom.ui.views." + name).getAdapter(Composite.class);
            settle();
            return body;
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
    }

    private static Spot spot(Composite view, String tip) {
        Supplier<Optional<Spot>> found = () -> all(view, Canvas.class).map(Canvas::getData)
                .filter(PictureCanvas.class::isInstance).flatMap(data -> ((PictureCanvas) data).spots().stream())
                .filter(spot -> spot.tip().startsWith(tip)).findFirst();
        await(tip, () -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    private static String words(Composite view) {
        return all(view, StyledText.class).map(StyledText::getText).collect(Collectors.joining());
    }
}
