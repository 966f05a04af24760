package org.loom.lsp.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

import com.google.inject.Singleton;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.loom.facts.BadInputException;

/** Xtext's language server, which keeps the documents and orders the requests, answering with Loom's services. */
@Singleton
public class Server extends LanguageServerImpl {

    private ClientCapabilities client;

    @Override
    public void connect(LanguageClient listener) {
        super.connect(listener);
        workspace().problems().connect(listener);
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        client = params.getCapabilities();
        return Capabilities.offered(client);
    }

    @Override
    public void initialized(InitializedParams params) {
        super.initialized(params);
        Capabilities.watching(client).ifPresent(getLanguageClient()::registerCapability);
    }

    /** The protocol asks for null, and Xtext answers with an empty object. */
    @Override
    public CompletableFuture<Object> shutdown() {
        return super.shutdown().thenApply(ignored -> null);
    }

    @Override
    protected BuildManager.Buildable toBuildable(DidOpenTextDocumentParams params) {
        workspace().opened(params.getTextDocument().getUri(), getURI(params.getTextDocument()));
        return super.toBuildable(params);
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        return Either.forRight(world(params.getTextDocument(),
                answers -> answers.completions(params.getPosition(), Capabilities.takesSnippets(client))));
    }

    @Override
    protected Hover hover(HoverParams params, CancelIndicator cancel) {
        Optional<Hover> hover = world(params.getTextDocument(), answers -> answers.hover(params.getPosition()));
        return hover.isEmpty() ? null : hover.get();
    }

    @Override
    protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
        return world(params.getTextDocument(), answers -> answers.definition(params.getPosition()));
    }

    @Override
    protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
        return world(params.getTextDocument(), answers -> answers.references(params.getPosition(),
                params.getContext() == null || params.getContext().isIncludeDeclaration()));
    }

    @Override
    protected List<? extends DocumentHighlight> documentHighlight(DocumentHighlightParams params,
            CancelIndicator cancel) {
        return world(params.getTextDocument(), answers -> answers.occurrences(params.getPosition()));
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        Optional<Range> name = world(params.getTextDocument(), answers -> answers.nameAt(params.getPosition()));
        return name.isEmpty() ? null : Either3.forFirst(name.get());
    }

    /** A refusal is an everyday answer here, so it must not reach the request manager, which would log it. */
    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return getRequestManager().<CompletableFuture<WorkspaceEdit>>runRead(cancel -> {
            try {
                return CompletableFuture.completedFuture(world(params.getTextDocument(),
                        answers -> answers.rename(params.getPosition(), params.getNewName())));
            } catch (ResponseErrorException refusal) {
                return CompletableFuture.failedFuture(refusal);
            }
        }).thenCompose(Function.identity());
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params,
            CancelIndicator cancel) {
        return world(params.getTextDocument(), answers -> answers.fixes(params.getRange())).stream()
                .map(Either::<Command, CodeAction>forRight).toList();
    }

    @Override
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).symbols();
    }

    @Override
    protected List<FoldingRange> foldingRange(FoldingRangeRequestParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).folds();
    }

    @Override
    protected List<? extends TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).format(Optional.empty());
    }

    @Override
    protected List<? extends TextEdit> rangeFormatting(DocumentRangeFormattingParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).format(Optional.of(params.getRange()));
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).tokens();
    }

    private Workspace workspace() {
        return (Workspace) getWorkspaceManager();
    }

    private TextAnswers text(TextDocumentIdentifier document) {
        return refusing(() -> new TextAnswers(workspace().source(Workspace.path(document.getUri()))));
    }

    private <T> T world(TextDocumentIdentifier document, Function<WorldAnswers, T> question) {
        return refusing(() -> question.apply(new WorldAnswers(workspace(), document)));
    }

    /** The client shows the message of a failed request to the author. */
    private static <T> T refusing(Supplier<T> answer) {
        try {
            return answer.get();
        } catch (BadInputException e) {
            throw new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
        }
    }
}
