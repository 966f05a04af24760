package org.loom.cli.internal.models;

import java.io.PrintWriter;

import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.llm.Models;
import org.loom.llm.Monitor;

/** Reports progress on standard error, so that standard output holds the result alone. */
public final class TerminalMonitor implements Monitor {
    private final PrintWriter err;

    private TerminalMonitor(PrintWriter err) {
        this.err = err;
    }

    /** A batch is read by a program, and gets no progress. */
    public static Monitor of(LoomCommand.Context context) {
        return context.inBatch() ? Monitor.NONE : new TerminalMonitor(context.terminal().err());
    }

    /** The models of the environment, for one command. */
    public static Models models(LoomCommand.Context context) {
        return Models.open(of(context));
    }

    @Override
    public synchronized void note(String text) {
        err.print(new Page().line(text));
        err.flush();
    }
}
