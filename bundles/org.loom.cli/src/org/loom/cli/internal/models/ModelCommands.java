package org.loom.cli.internal.models;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class ModelCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(IngestCommand.class, AskCommand.class,
            QueryCommand.class, ResearchCommand.class, ModelsCommand.class);

    private ModelCommands() {
    }
}
