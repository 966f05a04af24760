package org.loom.cli.internal.continuity;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class ContinuityCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(KnowsCommand.class);

    private ContinuityCommands() {
    }
}
