package org.loom.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.loom.dsl.parser.antlr.internal.InternalLoomLexer;

/**
 * A token of the text.
 *
 * @param indent how many characters precede it on its line, or -1 if it is not the first word there
 */
public record Lexeme(Kind kind, String text, int offset, int indent) {

    /** What sort of token it is. A keyword may still serve as a name. */
    public enum Kind { KEYWORD, NAME, STRING, NUMBER, SIGN, COMMENT, SPACE, OTHER, END }

    /** Every token of a text, so that their texts add up to it. */
    public static List<Lexeme> all(String text) {
        return scan(text, true);
    }

    private static List<Lexeme> scan(String text, boolean hiddenToo) {
        Map<String, String> pieces = new HashMap<>();
        InternalLoomLexer lexer = new InternalLoomLexer(new ANTLRStringStream(text));
        List<Lexeme> lexemes = new ArrayList<>();
        int lineStart = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            int offset = ((CommonToken) token).getStartIndex();
            String piece = pieces.computeIfAbsent(token.getText(), same -> same);
            Lexeme lexeme = new Lexeme(kind(token.getType(), piece), piece, offset,
                    lineStart < 0 ? -1 : offset - lineStart);
            if (hiddenToo || lexeme.isVisible()) {
                lexemes.add(lexeme);
            }
            int lineEnd = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r'));
            if (lexeme.isVisible()) {
                lineStart = -1;
            } else if (lineEnd >= 0) {
                lineStart = offset + lineEnd + 1;
            }
        }
        return lexemes;
    }

    /** The tokens that the parser sees, and then one for the end of the text. */
    public static List<Lexeme> visible(String text) {
        List<Lexeme> lexemes = scan(text, false);
        lexemes.add(new Lexeme(Kind.END, "", text.length(), 0));
        return Collections.unmodifiableList(lexemes);
    }

    /** Whether the parser passes over tokens of this type. */
    static boolean isHidden(int type) {
        return type == InternalLoomLexer.RULE_WS || type == InternalLoomLexer.RULE_ML_COMMENT
                || type == InternalLoomLexer.RULE_SL_COMMENT;
    }

    private static Kind kind(int type, String text) {
        return switch (type) {
            case InternalLoomLexer.RULE_ID -> Kind.NAME;
            case InternalLoomLexer.RULE_STRING -> Kind.STRING;
            case InternalLoomLexer.RULE_DIGITS -> Kind.NUMBER;
            case InternalLoomLexer.RULE_ML_COMMENT, InternalLoomLexer.RULE_SL_COMMENT -> Kind.COMMENT;
            case InternalLoomLexer.RULE_WS -> Kind.SPACE;
            case InternalLoomLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> Kind.OTHER;
            default -> Character.isLetter(text.charAt(0)) ? Kind.KEYWORD : Kind.SIGN;
        };
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean isVisible() {
        return kind != Kind.COMMENT && kind != Kind.SPACE;
    }

    public boolean isWord() {
        return kind == Kind.KEYWORD || kind == Kind.NAME;
    }

    public boolean startsLine() {
        return indent >= 0;
    }

    /** A text or a name whose closing quote is missing. */
    public boolean isUnclosed() {
        return Quoting.isQuoted(text) && !Quoting.isClosed(text);
    }
}
