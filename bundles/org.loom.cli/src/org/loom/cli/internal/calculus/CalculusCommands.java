package org.loom.cli.internal.calculus;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class CalculusCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(ObserveCommand.class,
            IndependentCommand.class, WhyCommand.class);

    private CalculusCommands() {
    }
}
