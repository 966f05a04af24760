package org.loom.dsl.internal.syntax;

import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** Keeps the generated parser's own wording from authors. {@link Recovery} explains the errors that it meets. */
public class SyntaxMessages implements ISyntaxErrorMessageProvider {

    /** The code of a token that fits the grammar and has no value, such as a time of 1.5. */
    static final String VALUE = "value";

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        return new SyntaxErrorMessage("This cannot be understood here.", "syntax");
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        return new SyntaxErrorMessage(context.getValueConverterException().getMessage(), VALUE);
    }
}
