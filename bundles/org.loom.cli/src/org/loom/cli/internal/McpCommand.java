package org.loom.cli.internal;

import java.io.PrintStream;
import java.nio.file.Path;

import org.loom.facts.BadInputException;
import org.loom.mcp.LoomMcp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the MCP server on the standard streams. */
@Command(name = "mcp", description = { "Serve a folder's worlds to an agent, on standard input and output.",
    "It speaks the Model Context Protocol, and touches no file outside the folder." })
final class McpCommand extends LoomCommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "FOLDER", description = "Default: the current one.")
    private Path folder = Path.of(".");

    @Option(names = "--read-only", description = "Offer only the tools that change nothing.")
    private boolean readOnly;

    @Override
    protected Answer run(Context context) {
        if (context.inBatch()) {
            throw new BadInputException("mcp needs standard input for itself, so it cannot run in a batch.");
        }
        // Libraries log to standard output, where only the protocol may speak.
        PrintStream standard = System.out;
        System.setOut(System.err);
        try {
            LoomMcp.serve(folder, readOnly, Root.VERSION, context.terminal().in(), context.terminal().out());
        } finally {
            System.setOut(standard);
        }
        return Answer.silent();
    }
}
