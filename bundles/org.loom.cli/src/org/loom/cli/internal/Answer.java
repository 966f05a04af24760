package org.loom.cli.internal;

import java.util.function.Supplier;

/**
 * What a command has to say, both ways.
 *
 * @param result a record, for {@code --json}
 * @param text the same for people; not asked for under {@code --json}
 */
public record Answer(int exit, Object result, Supplier<String> text) {
    public static final int DONE = 0;
    /** The world has errors, or an expectation or an audit failed. */
    public static final int FAILED = 1;
    /** A wrong call, or an unreadable file. */
    public static final int WRONG_CALL = 2;

    private static final Answer SILENT = new Answer(DONE, "", () -> "");

    /** For a command that has said everything while it ran, as a server does. */
    public static Answer silent() {
        return SILENT;
    }

    public static Answer done(Object result, Supplier<String> text) {
        return new Answer(DONE, result, text);
    }
}
