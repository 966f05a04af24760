package org.loom.ui.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.ui.tests.Controls.inView;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.api.operations.Versions;
import org.loom.facts.EventFact;
import org.loom.history.Contents;
import org.loom.model.Branch;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.tests.Controls;
import org.loom.ui.tests.LoopbackModel;
import org.loom.ui.tests.WorkbenchCase;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.writing.internal.AuditView;
import org.loom.ui.writing.internal.StoryView;

/** The command bar and the ingestion wizard, through LangChain4j under OSGi. Every reply is scripted. */
class AnswerViewTest extends WorkbenchCase {
    private static final String VIEW = "org.loom.ui.models.answer";
    private static final String PROSE = "Oda signs the page, and the boat goes on down the river in the dark. "
            + "The water is black and still, and nobody speaks.";
    private static final String SCAFFOLD = "{'who':'S','what':'S','where':'S','when':'S','why':'S','how':'S','events':"
            + "[{'name':'Rows','kind':'choice','label':'Oda rows','quote':'Oda rowed'}]}";
    private static final Map<String, String> REPLIES = Map.of(
            "answer", "{'answerable':true,'answer':'Scripted answer.','confidence':0.5,'evidence_node_ids':['Hides']}",
            "review", "{'coherence_and_consistency_review':'Scripted review.','reward_hacking_diagnostics':''}",
            "render", PROSE,
            "claims", "{'events':[{'quote':'Oda signs','summary':'She signs','mode':'shown','event':'Signs'}],"
                    + "'voice':{'quote':'Oda signs','person':'third','tense':'present','layout':'narrative'}}",
            "ingest-characters", "{'characters':[{'name':'Oda','description':'A clerk'}]}",
            "ingest-style", "{'title':'Rowing','form':'synopsis','density':'moderate','voice':'Third person'}",
            "ingest-scaffold", SCAFFOLD,
            "ingest-physics", "{'events':[{'event':'Rows','by':['Oda']}]}",
            "ingest-consequences", "{'events':[{'event':'Rows'}]}");

    private LoopbackModel model;
    private Path root;
    private ITextEditor editor;

    @BeforeEach
    void openTheView() throws IOException, PartInitException {
        model = new LoopbackModel();
        root = write("w.loom", """
                style { words 20 to 90 }
                entity Oda { trait trust 0.5 }
                outcome Hides "Salt is hidden"
                outcome Found "The salt is found" { because Hides }
                choice Signs "Oda signs" { by Oda }
                """);
        editor = open(root);
        LoomUi.page().showView(VIEW);
    }

    @AfterEach
    void closeTheViews() {
        model.close();
        if (LoomUi.page().findView(StoryView.ID) != null) {
            inView(StoryView.ID, StyledText.class).get(0).setText("");
        }
        Stream.of(VIEW, StoryView.ID, AuditView.ID).forEach(id -> LoomUi.page().hideView(LoomUi.page().findView(id)));
    }

    private void ask(String words, String parsed) {
        Map<String, String> replies = new HashMap<>(REPLIES);
        replies.put("parse-query", "{'type':" + parsed + "}");
        model.answer(replies);
        Text input = inView(VIEW, Text.class).get(0);
        input.setText(words);
        input.notifyListeners(SWT.DefaultSelection, null);
        settle();
    }

    private static String shown() {
        return inView(VIEW, Label.class).get(0).getText() + "\n" + inView(VIEW, StyledText.class).get(0).getText();
    }

    private static void press(String text) {
        Controls.click(LoomUi.page().findView(VIEW).getAdapter(Composite.class), text);
        settle();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'observation','scene':'Found'                   | observation; at Found | The salt is found
            'directive','effect':'mystery','scene':'Signs'  | aim at mystery 0.8    | For mystery of 0.8
            'interrogate'                                   | interrogate           | Salt is hidden
            'general'                                       | general               | Scripted answer.
            'evaluate'                                      | evaluate              | Scripted review.
            """)
    void aQueryIsShownAsItWasUnderstoodAndSavesNothing(String parsed, String understood, String answer) {
        ask("Some words", parsed);
        assertTrue(shown().lines().findFirst().orElseThrow().contains(understood) && shown().contains(answer), shown());
        assertFalse(Files.exists(Versions.of(root).store()));
    }

    @ParameterizedTest
    @CsvSource({ "intervention", "counterfactual" })
    void aWhatIfIsShownInEveryViewAndItsSceneIsSavedAsAShadow(String type) {
        ask("What if nothing were hidden?",
                "'" + type + "','scene':'Signs','interventions':[{'node':'Hides','value':'false'}]");
        assertTrue(shown().contains("No longer happens\nSalt is hidden"), shown());
        assertEquals(List.of("Signs"), SharedFocus.get().orElseThrow().story().canon().stream().map(EventFact::id)
                .toList());

        press("Write the Scene");
        Contents saved = Versions.of(root).contents(2);
        assertEquals(Branch.SHADOW, saved.version().worldId());
        assertEquals("What if nothing were hidden?", saved.notes().query());
        assertTrue(inView(StoryView.ID, StyledText.class).get(0).getText().startsWith(PROSE));

        replace(editor, "Found", "Seen");
        assertFalse(shown().contains("Salt is hidden"), "An answer about another text is cleared");
    }

    @Test
    void aPassageIsMergedOnlyWhenTheAuthorSaysSo() {
        ask("After the salt is hidden, add: Oda rowed out.", "'manual_edit','prose':'Oda rowed out.','scene':'Hides'");
        assertFalse(text(editor).contains("Rows"));
        press("Merge the Passage");
        await("the merged text", () -> text(editor).contains("choice Rows"));
        assertEquals(List.of("Hides", "Rows", "Found", "Signs"),
                World.open(root).story().told().stream().map(EventFact::id).toList());
    }

    @Test
    void theWizardReadsProseIntoANewWorldAndReports() throws CoreException {
        model.answer(REPLIES);
        Controls.finish(PlatformUI.getWorkbench().getImportWizardRegistry(), "importProse",
                write("tale.md", "At dawn Oda rowed across."));
        settle();
        assertEquals(List.of("Oda"), World.open(folder.resolve("tale.loom")).story().event("Rows").actors());
        Shell report = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> "World from Prose".equals(shell.getText())).findFirst().orElseThrow();
        String words = Controls.all(report, StyledText.class).findFirst().orElseThrow().getText();
        report.close();
        assertTrue(words.contains("Characters: 1.") && words.contains("Events: 1."), words);
    }
}
