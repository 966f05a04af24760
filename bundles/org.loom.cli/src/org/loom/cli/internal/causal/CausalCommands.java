package org.loom.cli.internal.causal;

import java.util.List;

import org.loom.cli.internal.LoomCommand;

/** The commands of this package, in the order that help lists them. */
public final class CausalCommands {
    public static final List<Class<? extends LoomCommand>> ALL = List.of(WhatIfCommand.class);

    private CausalCommands() {
    }
}
