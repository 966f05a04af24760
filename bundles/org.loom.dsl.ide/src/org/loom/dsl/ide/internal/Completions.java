package org.loom.dsl.ide.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.commons.lang3.Strings;
import org.loom.dsl.ide.Completion;
import org.loom.dsl.ide.Span;
import org.loom.dsl.internal.load.IncludePaths;
import org.loom.dsl.internal.lower.Families;
import org.loom.dsl.internal.syntax.Caret;
import org.loom.dsl.internal.syntax.Expected;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.dsl.internal.syntax.Vocabulary;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Source;
import org.loom.model.Node;

/** What can be written at one caret. */
public final class Completions {

    private final Index index;
    private final Source source;
    private final int offset;
    /** The word, text or comment that the caret is in or just after, or null. */
    private final Lexeme token;
    private final Span replaced;
    private final String typed;

    public Completions(Index index, int offset) {
        this.index = index;
        source = index.file().source();
        this.offset = Math.max(0, Math.min(offset, source.text().length()));
        token = Lexeme.all(source.text()).stream()
                .filter(piece -> piece.offset() < this.offset && this.offset <= piece.end())
                .filter(piece -> piece.kind() != Lexeme.Kind.SPACE && piece.kind() != Lexeme.Kind.SIGN).findFirst()
                .orElse(null);
        int start = token == null ? this.offset : token.offset();
        replaced = new Span(start, this.offset - start);
        typed = Quoting.value(source.text().substring(start, this.offset));
    }

    public List<Completion> all() {
        Caret caret = Caret.at(source, replaced.offset());
        if (token != null && !token.isWord()) {
            return token.kind() == Lexeme.Kind.STRING && "include".equals(caret.back(1)) ? files() : List.of();
        }
        boolean newLine = caret.before().isEmpty()
                || source.line(caret.before().get(0).offset()) < source.line(replaced.offset());
        List<String> keywords = caret.expected().stream().map(Expected::keyword)
                .filter(word -> word != null && Character.isLetter(word.charAt(0))).distinct()
                .filter(word -> Strings.CI.startsWith(word, typed))
                .filter(word -> typed.length() > 1 || !Vocabulary.FOR_IMPORTS.contains(word))
                .sorted(Comparator.comparing(word -> caret.starters().contains(word) != newLine)).toList();
        return Stream.of(nodes(caret), words(caret), keywords.stream().flatMap(word -> keyword(word, caret)))
                .flatMap(Function.identity()).toList();
    }

    private Stream<Completion> keyword(String word, Caret caret) {
        String meaning = Help.meaning(word).orElse("");
        boolean starts = caret.betweenClauses() && caret.starters().contains(word);
        return Stream.concat(Stream.of(new Completion(word, meaning, Completion.Kind.KEYWORD, replaced, word)),
                Help.template(word).stream().filter(template -> starts).map(template -> new Completion(
                        template.lines().findFirst().orElseThrow().replaceAll("\\$\\{([^}]*)}", "$1")
                                + (template.contains("\n") ? " ... }" : ""),
                        meaning, Completion.Kind.TEMPLATE, replaced,
                        template.replace("\n", Insertions.lineEnd(source)))));
    }

    /** Names that begin with what is typed, then those that hold it: "murder" finds DuncanMurder. */
    private Stream<Completion> nodes(Caret caret) {
        Set<NodeKind> families = caret.expected().stream().map(Expected::referenced).filter(Objects::nonNull)
                .flatMap(wanted -> Candidates.families(wanted, caret.back(1)).stream()).collect(Collectors.toSet());
        return index.nodes().values().stream()
                .filter(node -> families.contains(Families.of((Node) node.owner())))
                .filter(node -> Strings.CI.contains(node.name(), typed))
                .sorted(Comparator.comparing(node -> !Strings.CI.startsWith(node.name(), typed))).map(node -> {
                    String label = Outline.label(node.owner());
                    String detail = Hovers.noun(node.owner()) + (label.isEmpty() ? "" : ": " + label);
                    return new Completion(node.name(), detail, Completion.Kind.NODE, replaced,
                            Names.quoted(node.name()));
                });
    }

    private Stream<Completion> words(Caret caret) {
        Stream<String> words = Stream.empty();
        if (".".equals(caret.back(1))) {
            words = Candidates.partsOf(index.facts(), Quoting.value(caret.back(2)));
        } else if (caret.expected().stream().anyMatch(next -> next.keyword() == null && "Word".equals(next.rule()))) {
            words = Candidates.usedAfter(index.facts(), caret.back(1));
        }
        return words.distinct().filter(word -> !word.isEmpty() && Strings.CI.startsWith(word, typed))
                .map(word -> new Completion(word, "", Completion.Kind.WORD, replaced, Names.quoted(word)));
    }

    /** The files in the folder that has been typed, other than those that the world already holds. */
    private List<Completion> files() {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        Set<Path> held = index.world().files().stream()
                .map(file -> IncludePaths.identity(Path.of(file.source().file()))).collect(Collectors.toSet());
        Span inside = new Span(token.offset() + 1, offset - token.offset() - 1);
        return !token.isUnclosed() && offset == token.end() ? List.of()
                : IncludePaths.resolve(source.file(), folder + ".").stream()
                        .flatMap(path -> IncludePaths.loomFilesIn(path.toAbsolutePath()).stream())
                        .filter(path -> !held.contains(IncludePaths.identity(path)))
                        .map(path -> folder + path.getFileName()).filter(path -> Strings.CI.startsWith(path, typed))
                        .map(path -> new Completion(path, "", Completion.Kind.FILE, inside, path)).toList();
    }
}
