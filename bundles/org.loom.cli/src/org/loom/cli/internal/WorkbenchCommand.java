package org.loom.cli.internal;

import org.loom.facts.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives the workbench its help. The launch script starts it, as it needs OSGi and this process has none. */
@Command(name = "workbench", description = "Open the workbench.")
final class WorkbenchCommand extends LoomCommand {
    @Parameters(paramLabel = "PATH", arity = "0..1", description = "A file or folder to open.")
    private String path = "";

    @Override
    protected Answer run(Context context) {
        throw new BadInputException(("The launch script starts the workbench: ./loom workbench " + path).strip());
    }
}
