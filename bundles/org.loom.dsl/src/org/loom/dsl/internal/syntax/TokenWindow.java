package org.loom.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;
import org.loom.dsl.parser.antlr.internal.InternalLoomLexer;

/**
 * The visible tokens of a text, made as the parser asks for them. Xtext's own stream holds every token of the file.
 * One that is nested too deep, or lacks its closing quote, gets a type that fits no rule.
 */
final class TokenWindow implements TokenStream {
    private final InternalLoomLexer lexer;
    private final Nesting nesting = new Nesting();
    private final List<Token> held = new ArrayList<>();
    private int first;
    private int next;
    private int lastMark;
    private int end;

    TokenWindow(String text) {
        lexer = new InternalLoomLexer(new ANTLRStringStream(text));
    }

    /** Lets go of what has been read. The parser must not go back to it. */
    void forget() {
        held.subList(0, next - first).clear();
        first = next;
    }

    /** The offset of the next token. */
    int start() {
        return ((CommonToken) LT(1)).getStartIndex();
    }

    /** Notes that the parser has accepted a token. Looking ahead consumes tokens too, and then goes back. */
    void accept(Token token) {
        end = ((CommonToken) token).getStopIndex() + 1;
    }

    /** The offset after the last token that the parser has accepted. */
    int end() {
        return end;
    }

    @Override
    public Token get(int index) {
        while (index - first >= held.size()) {
            Token token = lexer.nextToken();
            if (token.getType() == Token.EOF) {
                return token;
            } else if (!Lexeme.isHidden(token.getType())) {
                String text = token.getText();
                token.setText(text);
                if (nesting.exceededBy(text) || Quoting.isQuoted(text) && !Quoting.isClosed(text)) {
                    token.setType(InternalLoomLexer.RULE_ANY_OTHER);
                }
                held.add(token);
            }
        }
        return index < first ? null : held.get(index - first);
    }

    @Override
    public Token LT(int ahead) {
        return get(next + (ahead > 0 ? ahead - 1 : ahead));
    }

    @Override
    public int LA(int ahead) {
        return LT(ahead).getType();
    }

    @Override
    public void consume() {
        if (LA(1) != Token.EOF) {
            next++;
        }
    }

    @Override
    public int index() {
        return next;
    }

    @Override
    public void seek(int index) {
        next = index;
    }

    @Override
    public int mark() {
        lastMark = next;
        return next;
    }

    @Override
    public void rewind(int mark) {
        next = mark;
    }

    @Override
    public void rewind() {
        next = lastMark;
    }

    @Override
    public void release(int mark) {
        // A mark is only an index, so it holds nothing.
    }

    @Override
    public int size() {
        return first + held.size();
    }

    @Override
    public TokenSource getTokenSource() {
        return lexer;
    }

    @Override
    public String getSourceName() {
        return lexer.getSourceName();
    }

    @Override
    public String toString(int from, int to) {
        return IntStream.rangeClosed(from, to).mapToObj(index -> get(index).getText()).collect(Collectors.joining(" "));
    }

    @Override
    public String toString(Token from, Token to) {
        return toString(first + held.indexOf(from), first + held.indexOf(to));
    }
}
