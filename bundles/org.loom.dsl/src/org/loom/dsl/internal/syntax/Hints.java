package org.loom.dsl.internal.syntax;

import java.util.Optional;

/** Recognises habits from other languages and from word processors. */
final class Hints {

    private final Trail trail;
    private final int index;
    private final Lexeme token;
    private final Lexeme before;
    private final Lexeme after;

    Hints(Trail trail, int index) {
        this.trail = trail;
        this.index = index;
        token = trail.token(index);
        before = trail.token(index - 1);
        after = trail.token(index + 1);
    }

    /** What is wrong with the token, if it is a known slip. */
    Optional<String> message() {
        return Optional.ofNullable(broken()).or(() -> Optional.ofNullable(number()))
                .or(() -> Optional.ofNullable(list())).or(() -> Optional.ofNullable(sign()));
    }

    private String broken() {
        if (before.kind() == Lexeme.Kind.STRING && !token.startsLine() && before.text().startsWith("\u201C")
                && before.text().lastIndexOf('\u201C') > 0) {
            return "A quotation inside a text ends the text. Put a backslash before its closing quote: \\\u201D.";
        } else if (token.isUnclosed()) {
            return token.text().startsWith("`") ? "This name lacks its closing backtick."
                    : "This text lacks its closing quote (" + Quoting.closing(token.text())
                            + "). A text must end on the line where it begins.";
        } else if (trail.isTooDeep(index)) {
            return token.is("(") || token.is("not")
                    ? "A condition can be nested at most " + Nesting.MAX_CONDITION + " deep."
                    : "JSON can be nested at most " + Nesting.MAX_JSON + " deep.";
        } else if (token.text().startsWith("/*")) {
            return "This comment is never closed. End it with */.";
        } else if (before.is("world") && token.kind() == Lexeme.Kind.STRING) {
            return "The world's title stands once, before all declarations.";
        } else if (index == 0 && token.is("{")) {
            return "This looks like JSON. A world in JSON must be in a file whose name ends in .json.";
        }
        return null;
    }

    private String number() {
        int comma = token.is(",") ? index : index - 1;
        Lexeme whole = trail.token(comma - 1);
        Lexeme fraction = trail.token(comma + 1);
        if (trail.token(comma).is(",") && whole.kind() == Lexeme.Kind.NUMBER && fraction.kind() == Lexeme.Kind.NUMBER
                && whole.end() + 1 == fraction.offset()) {
            boolean counted = trail.point().previous() != null && trail.point().previous().prefix().expected().stream()
                    .anyMatch(expected -> "Whole".equals(expected.rule()));
            return counted ? "A whole number is needed here, with no comma in it."
                    : "A number takes a decimal point, not a comma: write " + whole.text() + "." + fraction.text()
                            + ".";
        } else if (token.kind() == Lexeme.Kind.NUMBER && before.kind() == Lexeme.Kind.NUMBER
                && before.end() + 1 == token.offset() && token.text().matches("\\d{3}")) {
            return "A number has no space in it: write " + before.text() + token.text() + ".";
        } else if (token.is(".") && after.kind() == Lexeme.Kind.NUMBER && token.end() == after.offset()) {
            return "A number needs a digit before its point: write 0." + after.text() + ".";
        } else if (token.kind() == Lexeme.Kind.OTHER && token.text().matches("(?s)[-+]?\\d.*")) {
            return token.text().strip() + " is not a number. Write numbers as 3 or 0.75, with a space after them.";
        }
        return null;
    }

    private String list() {
        Lexeme verb = trail.token(index - 2);
        if ((token.is(",") || token.is("and")) && after.isWord() && (verb.is("because") || verb.is("needs"))) {
            return "Each cause has its own \"" + verb.text() + "\": write " + verb.text() + " " + before.text() + "  "
                    + verb.text() + " " + after.text() + ".";
        } else if (token.isWord() && !token.startsLine() && before.isWord()
                && trail.fits(trail.point().prefix().after(","), token.is("and") ? index + 1 : index)
                && (token.is("and") || Character.isUpperCase(token.text().codePointAt(0)))) {
            return "The names in a list are divided by commas.";
        }
        return null;
    }

    private String sign() {
        return switch (token.text()) {
            case "'", "\u2018", "\u201A", "\u00BB", "\u300C" -> before.isWord() && before.end() == token.offset()
                    ? null : "A text stands between double quotes, \"like this\".";
            case "\u2212", "\u2013" -> "This dash is not a minus sign. Type - instead.";
            case "&" -> "Write \"and\" in place of &.";
            case "|" -> "Write \"or\" in place of |.";
            case "!" -> "Write \"not\" in place of !.";
            case "%" -> "Levels run from 0 to 1, with no percent sign: 80% is 0.8.";
            case "#" -> after.kind() == Lexeme.Kind.NUMBER ? null : "A comment begins with //, not with #.";
            default -> null;
        };
    }
}
