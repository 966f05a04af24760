package org.loom.cli.internal.editor;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.lsp.LoomServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the language server on the standard streams. */
@Command(name = "lsp", description = { "Serve the language to another editor, on standard input and output.",
    "It speaks the Language Server Protocol, and ends when the editor says so." })
final class LspCommand extends LoomCommand {
    /** Some editors add it unasked. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    protected Answer run(Context context) {
        // Xtext logs to standard output, where only the protocol may speak.
        System.setOut(System.err);
        // The protocol counts bytes, so it cannot go through the terminal's readers and writers.
        return LoomServer.serve(System.in, new FileOutputStream(FileDescriptor.out)) ? Answer.silent()
                : new Answer(Answer.FAILED, "", () -> "");
    }
}
