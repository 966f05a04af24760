package org.loom.cli.internal.editor;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class EditorCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(LspCommand.class);

    private EditorCommands() {
    }
}
