package org.loom.dsl.internal.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.loom.dsl.parser.antlr.LoomParser;
import org.loom.dsl.parser.antlr.internal.InternalLoomLexer;

/** The generated parser, which understands nothing more once a text is nested deeper than {@link Nesting} allows. */
public class GuardedParser extends LoomParser {

    @Override
    protected TokenSource createLexer(CharStream stream) {
        TokenSource lexer = super.createLexer(stream);
        return new TokenSource() {
            private final Nesting nesting = new Nesting();
            private boolean refused;

            @Override
            public Token nextToken() {
                Token token = lexer.nextToken();
                int type = token.getType();
                if (type != Token.EOF && !Lexeme.isHidden(type)) {
                    refused = refused || nesting.exceededBy(token.getText());
                    token.setType(refused ? InternalLoomLexer.RULE_ANY_OTHER : type);
                }
                return token;
            }

            @Override
            public String getSourceName() {
                return lexer.getSourceName();
            }
        };
    }

    /** A part of a text does not show how deep it lies. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
