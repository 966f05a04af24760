package org.loom.dsl.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/** Says, in an author's words, why a token does not fit. */
final class Complaints {

    private static final int LONGEST_SHOWN = 40;
    private static final int MOST_LISTED = 16;
    private static final int CLAUSE_SHOWN = 5;

    private final Source source;
    private final Trail trail;
    private final int index;
    private final Lexeme token;
    private final Prefix prefix;

    Complaints(Source source, Trail trail, int index) {
        this.source = source;
        this.trail = trail;
        this.index = index;
        token = trail.token(index);
        prefix = trail.point().prefix();
    }

    Finding unclosedBrace() {
        return at(trail.token(trail.block().token()), "This { is never closed. Add a } before "
                + (trail.isEnd(index) ? "the end of the file." : "line " + source.line(token.offset()) + "."));
    }

    Finding unexpected() {
        Optional<String> hint = Strays.message(source, token).or(new Hints(trail, index)::message)
                .or(this::misspelling).or(this::brokenName);
        if (hint.isPresent()) {
            return at(token, hint.get());
        } else if (!token.startsLine() && (token.kind() == Lexeme.Kind.SIGN || token.kind() == Lexeme.Kind.OTHER)
                && !token.is("{") && !token.is("}") && !trail.isEnd(index + 1) && trail.fits(prefix, index + 1)) {
            return at(token, "No " + shown(token) + " is needed here. Remove it.");
        }
        return prefix.isBetweenClauses() ? at(token, stranger()) : unfinished();
    }

    /** A word close to a keyword with which the line would make sense. */
    private Optional<String> misspelling() {
        if (!token.isWord() || token.kind() == Lexeme.Kind.KEYWORD && token.startsLine()
                && !prefix.isBetweenClauses()) {
            return Optional.empty();
        }
        List<String> fitting = prefix.keywords().stream().filter(keyword -> trail.token(index + 1).startsLine()
                || trail.fits(prefix.after(keyword), index + 1)).toList();
        return Spelling.nearest(token.text(), fitting).or(() -> token.kind() == Lexeme.Kind.KEYWORD
                || !token.startsLine() ? Optional.empty() : Spelling.nearest(token.text(), prefix.keywords()))
                .map(keyword -> shown(token) + " has no meaning here. Did you mean \"" + keyword + "\"?");
    }

    private Optional<String> brokenName() {
        Lexeme before = trail.token(index - 1);
        Trail.Point last = trail.point().previous();
        if (token.kind() == Lexeme.Kind.KEYWORD && !Names.isPlain(token.text()) && !token.startsLine()
                && prefix.expected().stream().anyMatch(expected -> "name".equals(expected.feature()))) {
            return Optional.of(shown(token) + " can be a name only between backticks: `" + token.text() + "`.");
        } else if (last == null || before.kind() != Lexeme.Kind.NAME || token.startsLine()) {
            return Optional.empty();
        }
        boolean joined = before.end() == token.offset() && trail.token(index + 1).isWord()
                && token.end() == trail.token(index + 1).offset() && token.text().matches("[-'\u2019]");
        boolean spaced = token.kind() == Lexeme.Kind.NAME && Character.isUpperCase(token.text().codePointAt(0));
        String second = joined ? trail.token(index + 1).text() : token.text();
        return !joined && !spaced ? Optional.empty() : Optional.of("A name is one word. Write " + before.text()
                + second + ", or put it between backticks: `" + before.text() + (joined ? token.text() : " ") + second
                + "`.");
    }

    /** The token begins no clause that can stand here. */
    private String stranger() {
        Trail.Point block = trail.block();
        if (token.is("}")) {
            return "This } closes nothing.";
        } else if (token.isWord() && trail.fits(prefix.after("{"), index)) {
            return trail.unclosed(index) < 0 ? "A { is missing before " + shown(token) + "."
                    : shown(token) + " belongs between the braces of its declaration: { " + token.text() + " ... }.";
        } else if (!token.startsLine() && trail.point() != block && trail.point().previous() != null
                && !trail.token(index - 1).is("}")) {
            List<String> starters = trail.starters();
            List<String> options = prefix.keywords().stream().filter(word -> !starters.contains(word))
                    .filter(word -> !Vocabulary.FOR_IMPORTS.contains(word)).toList();
            return shown(token) + " cannot follow " + clause() + "." + (options.isEmpty() || !token.isWord() ? ""
                    : " It can go on with " + listed(options) + ".");
        }
        return shown(token) + " cannot begin a " + (block == null ? "declaration" : "clause here")
                + ". One begins with " + listed(trail.starters().stream()
                        .filter(word -> !Vocabulary.FOR_IMPORTS.contains(word)).toList()) + ".";
    }

    /** The clause before the token lacks something. */
    private Finding unfinished() {
        List<Expected> expected = prefix.expected();
        List<String> wanted = expected.stream().anyMatch(next -> "ScoreName".equals(next.rule()))
                ? List.of("a condition, such as the name of an event")
                : expected.stream().map(Expected::describe).distinct().toList();
        if (trail.point().previous() == null) {
            return at(token, "It must begin with " + listed(wanted) + ".");
        } else if (token.startsLine() || token.is("}")) {
            wanted = prefix.after(")") == null ? wanted : List.of("a closing bracket");
            return at(trail.token(trail.point().token()), clause() + " must be followed by " + listed(wanted) + ".");
        }
        return at(token, clause() + " must be followed by " + listed(wanted) + ", not by " + shown(token) + ".");
    }

    /** The last few words of the clause that is being read. */
    private String clause() {
        Trail.Point first = trail.point();
        for (int words = 1; words < CLAUSE_SHOWN && first.previous().previous() != null
                && !trail.token(first.token()).startsLine() && !(first.previous().prefix().isBetweenClauses()
                        && trail.token(first.token()).kind() == Lexeme.Kind.KEYWORD); words++) {
            first = first.previous();
        }
        return quoted(source.text().substring(trail.token(first.token()).offset(),
                trail.token(trail.point().token()).end()));
    }

    private static String listed(List<String> items) {
        return items.size() <= MOST_LISTED + 1 ? Names.list(items, "or")
                : String.join(", ", items.subList(0, MOST_LISTED)) + " or the like";
    }

    private static String shown(Lexeme lexeme) {
        int first = lexeme.text().isEmpty() ? ' ' : lexeme.text().codePointAt(0);
        if (lexeme.kind() == Lexeme.Kind.STRING) {
            return "the text " + quoted(Quoting.value(lexeme.text()));
        } else if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
            return String.format(Locale.ROOT, "the invisible character U+%04X", first);
        }
        return quoted(lexeme.text());
    }

    private static String quoted(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").replace('"', '\'');
        return '"' + (line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) + "..." : line) + '"';
    }

    private Finding at(Lexeme place, String message) {
        return Finding.error("syntax", Character.toUpperCase(message.charAt(0)) + message.substring(1),
                new Origin(source, place.offset(), place.text().length()));
    }
}
