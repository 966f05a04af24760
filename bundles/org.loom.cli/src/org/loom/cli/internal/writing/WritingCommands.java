package org.loom.cli.internal.writing;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class WritingCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(NarrateCommand.class, AuditCommand.class,
            WriteCommand.class, EvaluateCommand.class);

    private WritingCommands() {
    }
}
