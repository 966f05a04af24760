package org.loom.lsp.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.base.Suppliers;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.loom.dsl.ide.Completion;
import org.loom.dsl.ide.WorldEditor;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/** The answers that need the whole world of a document. */
final class WorldAnswers {

    private final Workspace workspace;
    private final Path file;
    private final Source source;
    private final Supplier<WorldEditor> editor;

    WorldAnswers(Workspace workspace, TextDocumentIdentifier document) {
        this.workspace = workspace;
        file = Workspace.path(document.getUri());
        source = workspace.source(file);
        editor = Suppliers.memoize(() -> WorldEditor.open(file, workspace::unsaved));
    }

    /** Incomplete, as the list depends on what has been typed. */
    CompletionList completions(Position position, boolean snippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completion offer : editor.get().completions(offset(position))) {
            boolean template = offer.kind() == Completion.Kind.TEMPLATE;
            if (snippets || !template) {
                CompletionItem item = new CompletionItem(offer.label());
                item.setDetail(offer.detail());
                item.setKind(switch (offer.kind()) {
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                    case NODE -> CompletionItemKind.Reference;
                    case WORD -> CompletionItemKind.Property;
                    case FILE -> CompletionItemKind.File;
                });
                item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
                item.setInsertTextFormat(template ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
                item.setTextEdit(Either.forLeft(new TextEdit(Positions.range(source, offer.replaced()),
                        template ? snippet(offer.text()) : offer.text())));
                items.add(item);
            }
        }
        return new CompletionList(true, items);
    }

    Optional<Hover> hover(Position position) {
        return editor.get().hover(offset(position)).map(hover -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT,
                hover.title() + hover.lines().stream().map(line -> "\n\n" + line).collect(Collectors.joining())),
                Positions.range(source, hover.span())));
    }

    List<Location> definition(Position position) {
        return editor.get().definition(offset(position)).stream().map(this::location).toList();
    }

    List<Location> references(Position position, boolean withDeclaration) {
        Optional<Origin> left = withDeclaration ? Optional.empty() : editor.get().definition(offset(position));
        return editor.get().references(offset(position)).stream().filter(use -> !left.equals(Optional.of(use)))
                .map(this::location).toList();
    }

    List<DocumentHighlight> occurrences(Position position) {
        return editor.get().references(offset(position)).stream().filter(use -> use.file().equals(file.toString()))
                .map(use -> new DocumentHighlight(Positions.range(use))).toList();
    }

    Optional<Range> nameAt(Position position) {
        return editor.get().nameAt(offset(position)).map(Positions::range);
    }

    WorkspaceEdit rename(Position position, String name) {
        return edit(editor.get().rename(offset(position), name));
    }

    List<CodeAction> fixes(Range range) {
        int from = offset(range.getStart());
        int to = offset(range.getEnd());
        return workspace.problems().in(file).stream()
                .filter(found -> found.origin().offset() <= to
                        && from <= found.origin().offset() + found.origin().length())
                .flatMap(found -> editor.get().fixes(found).stream().map(fix -> {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(Problems.diagnostic(found)));
                    action.setEdit(edit(fix.edits()));
                    return action;
                })).toList();
    }

    private WorkspaceEdit edit(List<org.loom.dsl.ide.TextEdit> edits) {
        return new WorkspaceEdit(edits.stream().collect(Collectors.groupingBy(
                edit -> workspace.uri(edit.place().file()), LinkedHashMap::new, Collectors.mapping(
                        edit -> new TextEdit(Positions.range(edit.place()), edit.text()), Collectors.toList()))));
    }

    private Location location(Origin origin) {
        return new Location(workspace.uri(origin.file()), Positions.range(origin));
    }

    private int offset(Position position) {
        return Positions.offset(source, position);
    }

    private static String snippet(String template) {
        Iterator<Integer> numbers = Stream.iterate(1, number -> number + 1).iterator();
        return Pattern.compile("\\$\\{([^}]*)}").matcher(template).replaceAll(field -> Matcher.quoteReplacement(
                "cursor".equals(field.group(1)) ? "$0" : "${" + numbers.next() + ":" + field.group(1) + "}"));
    }
}
