package org.loom.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.tests.lsp.Client.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageServerTest {

    private static final String CAST = "/** Keeps the ledger. */\nentity Oda \"Oda, toll clerk\"\n";

    private Client client;
    private Path castFile;
    private String cast;
    private String chapter;

    @BeforeEach
    void start(@TempDir Path temporary) throws IOException {
        Path folder = Files.createDirectory(temporary.resolve("my world #1"));
        Files.writeString(folder.resolve("root.loom"), "include \"cast.loom\"\ninclude \"one.loom\"\n");
        castFile = Files.writeString(folder.resolve("cast.loom"), CAST);
        cast = castFile.toUri().toString();
        chapter = Files.writeString(folder.resolve("one.loom"), "").toUri().toString();
        client = new Client();
    }

    @AfterEach
    void stop() throws IOException {
        client.close();
    }

    @Test
    void aSlipIsShownFixedAndCleared() {
        TextDocumentIdentifier document = client.open(chapter,
                "choice Signs \"\u00C9\uD83D\uDE00\" {\r\n  by Odda\r\n}");
        Diagnostic slip = client.diagnostics(chapter).get(0);
        assertEquals("unknown-reference", slip.getCode().getLeft());
        assertEquals(range(1, 5, 9), slip.getRange());
        CodeAction fix = await(client.documents().codeAction(new CodeActionParams(document, slip.getRange(),
                new CodeActionContext(List.of(slip))))).get(0).getRight();
        assertEquals(Map.of(chapter, List.of(new TextEdit(range(1, 5, 9), "Oda"))), fix.getEdit().getChanges());
        client.replace(document, slip.getRange(), "Oda");
        assertEquals(List.of(), client.diagnostics(chapter));
    }

    @Test
    void aChangeToOneFileRechecksTheOthers() throws IOException {
        client.open(chapter, "choice Signs { by Oda }");
        assertEquals(List.of(), client.diagnostics(chapter));
        TextDocumentIdentifier unsaved = client.open(cast, "entity Ida");
        assertEquals(1, client.diagnostics(chapter).size());
        client.documents().didClose(new DidCloseTextDocumentParams(unsaved));
        assertEquals(List.of(), client.diagnostics(chapter));
        Files.writeString(castFile, "entity Oda { dead }");
        client.workspace().didChangeWatchedFiles(
                new DidChangeWatchedFilesParams(List.of(new FileEvent(cast, FileChangeType.Changed))));
        assertEquals("dead-actor", client.diagnostics(chapter).get(0).getCode().getLeft());
    }

    @Test
    void completesNamesAndTemplates() {
        TextDocumentIdentifier document = client.open(chapter, "choice Signs { by O }\npat");
        assertEquals(List.of(new TextEdit(range(0, 18, 19), "Oda")), completions(document, 0, 19));
        assertEquals(List.of("path", "path ${1:From} <-> ${2:To}"),
                completions(document, 1, 99).stream().map(TextEdit::getNewText).toList());
    }

    @Test
    void hoversAndNavigates() {
        TextDocumentIdentifier document = client.open(chapter, "choice Signs { by Oda }");
        Position oda = new Position(0, 19);
        assertEquals("character Oda\n\nOda, toll clerk\n\nKeeps the ledger.",
                await(client.documents().hover(new HoverParams(document, oda))).getContents().getRight().getValue());
        assertEquals(List.of(new Location(cast, range(1, 7, 10))),
                await(client.documents().definition(new DefinitionParams(document, oda))).getLeft());
        assertEquals(List.of(new Location(chapter, range(0, 18, 21))),
                await(client.documents().references(new ReferenceParams(document, oda, new ReferenceContext(false)))));
    }

    @Test
    void renamesAcrossFilesOrSaysWhyNot() {
        TextDocumentIdentifier document = client.open(chapter, "choice Signs { by Oda }");
        Position oda = new Position(0, 19);
        assertEquals(Map.of(cast, List.of(new TextEdit(range(1, 7, 10), "Ida")),
                chapter, List.of(new TextEdit(range(0, 18, 21), "Ida"))),
                await(client.documents().rename(new RenameParams(document, oda, "Ida"))).getChanges());
        assertTrue(assertThrows(IllegalStateException.class,
                () -> await(client.documents().rename(new RenameParams(document, oda, "Signs")))).getMessage()
                .startsWith("Signs is already a name"));
    }

    @Test
    void formatsOutlinesFoldsAndColoursADocumentThatHasNoFile() {
        TextDocumentIdentifier document = client.open("untitled:Untitled-1", "entity   A {\n    dead\n}\n");
        assertEquals(List.of(), client.diagnostics(document.getUri()));
        assertEquals(List.of(new TextEdit(range(0, 6, 9), " ")), await(client.documents()
                .formatting(new DocumentFormattingParams(document, new FormattingOptions(4, true)))));
        assertEquals(range(0, 9, 10), await(client.documents().documentSymbol(new DocumentSymbolParams(document)))
                .get(0).getRight().getSelectionRange());
        assertEquals(List.of(new FoldingRange(0, 1)),
                await(client.documents().foldingRange(new FoldingRangeRequestParams(document))));
        assertEquals(List.of(0, 0, 6, 0, 0, 0, 9, 1, 1, 0, 1, 4, 4, 3, 0),
                await(client.documents().semanticTokensFull(new SemanticTokensParams(document))).getData());
    }

    @Test
    void endsWhenItIsTold() {
        assertTrue(client.quit());
    }

    @Test
    void endsWhenTheClientIsGone() throws IOException {
        assertFalse(client.vanish());
    }

    private List<TextEdit> completions(TextDocumentIdentifier document, int line, int character) {
        return await(client.documents().completion(new CompletionParams(document, new Position(line, character))))
                .getRight().getItems().stream().map(item -> item.getTextEdit().getLeft()).toList();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }
}
