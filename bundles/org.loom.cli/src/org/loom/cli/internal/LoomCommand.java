package org.loom.cli.internal;

import java.nio.file.Path;

import org.loom.api.World;
import org.loom.api.operations.WorldCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command. Its picocli fields hold the call. */
@Command(sortOptions = false, usageHelpWidth = 100)
public abstract class LoomCommand {
    @Option(names = "--json", order = 1000, description = "Print one JSON document, and nothing else.")
    private boolean json;

    @Option(names = { "-h", "--help" }, order = 1001, usageHelp = true, description = "Show this help.")
    private boolean help;

    /** What a command may use while it runs. */
    public record Context(Terminal terminal, WorldCache worlds, boolean inBatch) {
        public World open(Path file) {
            return worlds.open(file);
        }
    }

    /**
     * @throws BadInputException for a wrong call or an unreadable file, which exits with 2
     * @throws FaultyWorldException for a world with faults of form, which exits with 1
     */
    protected abstract Answer run(Context context);

    /** Whether {@code --json} was given. A batch implies it, and does not set it. */
    protected final boolean json() {
        return json;
    }

    final boolean wantsHelp() {
        return help;
    }
}
