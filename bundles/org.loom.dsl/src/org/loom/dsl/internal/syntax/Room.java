package org.loom.dsl.internal.syntax;

import java.util.Optional;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.loom.dsl.parser.antlr.internal.InternalLoomLexer;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/** Tells in a moment that a text will not fit in memory. Java itself takes minutes to find that out. */
public enum Room {
    /** For the model, the facts and the checks. */
    READING(90, "Reading"),
    /** For the parse tree as well. */
    EDITING(450, "Formatting or editing");

    private static final long GIGABYTE = 1 << 30;

    /** A little below what the benchmark's worlds take, so that nothing that fits is refused. */
    private final int bytesPerToken;
    private final String job;

    Room(int bytesPerToken, String job) {
        this.bytesPerToken = bytesPerToken;
        this.job = job;
    }

    /** The error, if the text needs more than a heap of so many bytes. */
    public Optional<Finding> lacking(Source source, long heap) {
        long needed = (long) bytesPerToken * source.text().length() < heap ? 0 : bytesPerToken * tokens(source.text());
        if (needed <= heap) {
            return Optional.empty();
        }
        long ample = 2 * needed / GIGABYTE + 1;
        return Optional.of(Finding.error("too-large", job + " this file takes at least " + (needed >> 20)
                + " MB of memory, and Java may use " + (heap >> 20) + " MB. Give it more, with JAVA_TOOL_OPTIONS=-Xmx"
                + ample + "g.", new Origin(source, 0, 0)));
    }

    private static long tokens(String text) {
        InternalLoomLexer lexer = new InternalLoomLexer(new ANTLRStringStream(text));
        long count = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            count += Lexeme.isHidden(token.getType()) ? 0 : 1;
        }
        return count;
    }
}
