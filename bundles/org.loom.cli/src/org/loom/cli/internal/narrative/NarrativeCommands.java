package org.loom.cli.internal.narrative;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class NarrativeCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(ScoreCommand.class, DirectCommand.class,
            ReportCommand.class);

    private NarrativeCommands() {
    }
}
