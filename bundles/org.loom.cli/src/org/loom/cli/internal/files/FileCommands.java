package org.loom.cli.internal.files;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class FileCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(NewCommand.class, ConvertCommand.class,
            FormatCommand.class);

    private FileCommands() {
    }
}
