package org.loom.lsp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.loom.dsl.ide.Highlight;
import org.loom.dsl.ide.LoomText;
import org.loom.dsl.ide.OutlineItem;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Source;

/** The answers that need only the text of one document. */
final class TextAnswers {

    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Stream.of(Highlight.Kind.values()).map(TextAnswers::tokenType).distinct().toList(), List.of());

    private final Source source;
    private final LoomText text;

    TextAnswers(Source source) {
        this.source = source;
        text = LoomText.of(source.file(), source.text());
    }

    List<DocumentSymbol> symbols() {
        return symbols(text.outline());
    }

    /** A closing brace stays in sight. */
    List<FoldingRange> folds() {
        return text.folds().stream().map(span -> {
            boolean comment = source.text().charAt(span.offset()) != '{';
            FoldingRange fold = new FoldingRange(source.line(span.offset()) - 1,
                    source.line(span.end()) - (comment ? 1 : 2));
            fold.setKind(comment ? FoldingRangeKind.Comment : null);
            return fold;
        }).filter(fold -> fold.getStartLine() < fold.getEndLine()).toList();
    }

    /** None for a text with a syntax error, which the client already shows: many format on every save. */
    List<TextEdit> format(Optional<Range> range) {
        int from = range.map(part -> Positions.offset(source, part.getStart())).orElse(0);
        int to = range.map(part -> Positions.offset(source, part.getEnd())).orElse(source.text().length());
        try {
            return text.format().stream()
                    .filter(edit -> edit.place().offset() + edit.place().length() >= from)
                    .filter(edit -> edit.place().offset() <= to)
                    .map(edit -> new TextEdit(Positions.range(edit.place()), edit.text())).toList();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    /** Five numbers for each token, relative to the one before. A comment is sent line by line. */
    SemanticTokens tokens() {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        Matcher line = Pattern.compile("[^\\r\\n]+").matcher(source.text());
        for (Highlight token : text.highlights()) {
            line.region(token.span().offset(), token.span().end());
            while (line.find()) {
                Position start = Positions.position(source, line.start());
                int down = start.getLine() - last.getLine();
                data.addAll(List.of(down, start.getCharacter() - (down == 0 ? last.getCharacter() : 0),
                        line.end() - line.start(), LEGEND.getTokenTypes().indexOf(tokenType(token.kind())), 0));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }

    private List<DocumentSymbol> symbols(List<OutlineItem> items) {
        return items.stream().map(item -> new DocumentSymbol(item.name().isBlank() ? Names.quoted(item.name())
                : item.name(), symbolKind(item.kind()), Positions.range(source, item.span()),
                Positions.range(source, item.nameSpan()), item.label(), symbols(item.children()))).toList();
    }

    private static SymbolKind symbolKind(OutlineItem.Kind kind) {
        return switch (kind) {
            case LOCATION -> SymbolKind.Namespace;
            case OBJECT -> SymbolKind.Object;
            case ENTITY -> SymbolKind.Class;
            case EVENT, POSSIBLE_EVENT -> SymbolKind.Event;
            case WORLD_TRAIT -> SymbolKind.Constant;
            case CHANNEL -> SymbolKind.Interface;
            case WHAT_IF -> SymbolKind.Function;
            case EXPECTATION -> SymbolKind.Boolean;
            case INCLUDE -> SymbolKind.File;
            case LINK -> SymbolKind.Operator;
            case CLAUSE -> SymbolKind.Property;
        };
    }

    private static String tokenType(Highlight.Kind kind) {
        return switch (kind) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case DECLARATION -> SemanticTokenTypes.Class;
            case REFERENCE -> SemanticTokenTypes.Type;
            case VALUE -> SemanticTokenTypes.EnumMember;
            case WORD -> SemanticTokenTypes.Property;
            case STRING -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case COMMENT, DOC -> SemanticTokenTypes.Comment;
        };
    }
}
