package org.loom.tests.lsp;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.loom.lsp.LoomServer;

/** An LSP4J client, joined by pipes to a server of its own. */
final class Client implements LanguageClient, AutoCloseable {

    private static final int PATIENCE_SECONDS = 120;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, BlockingQueue<List<Diagnostic>>> published = new ConcurrentHashMap<>();
    private final Pipe up = Pipe.open();
    private final Pipe down = Pipe.open();
    private final Future<Boolean> session;
    private final LanguageServer server;
    private int version;

    Client() throws IOException {
        session = threads.submit(() -> LoomServer.serve(Channels.newInputStream(up.source()),
                Channels.newOutputStream(down.sink())));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(this,
                Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), threads,
                Function.identity());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(null, text, null));
        await(server.initialize(params));
        server.initialized(new InitializedParams());
    }

    static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause().getMessage(), e);
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("No answer came.", e);
        }
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    WorkspaceService workspace() {
        return server.getWorkspaceService();
    }

    TextDocumentIdentifier open(String uri, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "loom", ++version, text)));
        return new TextDocumentIdentifier(uri);
    }

    void replace(TextDocumentIdentifier document, Range range, String text) {
        documents().didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    /** The next diagnostics that the server publishes for a document. */
    List<Diagnostic> diagnostics(String uri) {
        return await(threads.submit(() -> queue(uri).take()));
    }

    /** Ends the session as the protocol asks, and says whether the server saw it so. */
    boolean quit() {
        await(server.shutdown());
        server.exit();
        return await(session);
    }

    /** Goes away without a word, and says whether the server took that for a proper end. */
    boolean vanish() throws IOException {
        up.sink().close();
        return await(session);
    }

    @Override
    public void close() throws IOException {
        vanish();
        down.sink().close();
        threads.shutdown();
    }

    private BlockingQueue<List<Diagnostic>> queue(String uri) {
        return published.computeIfAbsent(uri, unseen -> new LinkedBlockingQueue<>());
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        queue(params.getUri()).add(params.getDiagnostics());
    }

    @Override
    public void telemetryEvent(Object event) {
        // The server sends none.
    }

    @Override
    public void showMessage(MessageParams message) {
        // The server sends none.
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {
        // The server sends none.
    }
}
