package org.loom.cli.internal.diagram;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class DiagramCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(DiagramCommand.class);

    private DiagramCommands() {
    }
}
