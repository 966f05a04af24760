package org.loom.lsp.internal;

import java.util.List;
import java.util.Optional;

import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server offers, and what it asks of a client. */
final class Capabilities {

    private Capabilities() {
    }

    static ServerCapabilities offered(ClientCapabilities client) {
        ServerCapabilities offer = new ServerCapabilities();
        offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offer.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offer.setHoverProvider(true);
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setDocumentHighlightProvider(true);
        offer.setDocumentSymbolProvider(true);
        offer.setFoldingRangeProvider(true);
        offer.setDocumentFormattingProvider(true);
        offer.setDocumentRangeFormattingProvider(true);
        offer.setCodeActionProvider(true);
        boolean prepares = text(client).map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport).orElse(false);
        offer.setRenameProvider(prepares ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TextAnswers.LEGEND, true));
        return offer;
    }

    static boolean takesSnippets(ClientCapabilities client) {
        return text(client).map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem).map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    /** A request to hear of files that change outside the editor, if the client can be asked for that. */
    static Optional<RegistrationParams> watching(ClientCapabilities client) {
        FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*.loom"));
        return Optional.ofNullable(client).map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .filter(watched -> Boolean.TRUE.equals(watched.getDynamicRegistration()))
                .map(watched -> new RegistrationParams(List.of(new Registration("loom-files",
                        "workspace/didChangeWatchedFiles",
                        new DidChangeWatchedFilesRegistrationOptions(List.of(watcher))))));
    }

    private static Optional<TextDocumentClientCapabilities> text(ClientCapabilities client) {
        return Optional.ofNullable(client).map(ClientCapabilities::getTextDocument);
    }
}
