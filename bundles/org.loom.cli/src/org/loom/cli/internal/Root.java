package org.loom.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.loom.cli.internal.calculus.CalculusCommands;
import org.loom.cli.internal.causal.CausalCommands;
import org.loom.cli.internal.continuity.ContinuityCommands;
import org.loom.cli.internal.diagram.DiagramCommands;
import org.loom.cli.internal.editor.EditorCommands;
import org.loom.cli.internal.files.FileCommands;
import org.loom.cli.internal.history.HistoryCommand;
import org.loom.cli.internal.models.ModelCommands;
import org.loom.cli.internal.narrative.NarrativeCommands;
import org.loom.cli.internal.writing.WritingCommands;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The call with no command: the list of commands, and the version. */
@Command(name = "loom", mixinStandardHelpOptions = true, version = "Loom Workbench " + Root.VERSION,
        usageHelpWidth = 100, synopsisSubcommandLabel = "COMMAND",
        description = "A compiler and test bench for stories. WORLD is a .loom file or a world_state.json.",
        footer = { "", "Try:  loom whatif example-worlds/macbeth.loom --do DuncanMurder=false",
            "loom COMMAND --help tells more. Exit 0: done; 1: the world has errors; 2: a wrong call." })
final class Root {
    static final String VERSION = "0.1.0";

    private Root() {
    }

    /** Building every command's model is slow, so a call that names its command gets that one alone. */
    static CommandLine commandLine(List<String> arguments) {
        List<Class<? extends LoomCommand>> all = commands();
        List<Class<? extends LoomCommand>> named = all.stream()
                .filter(type -> !arguments.isEmpty() && nameOf(type).equals(arguments.get(0))).toList();
        CommandLine line = new CommandLine(new Root());
        (named.isEmpty() ? all : named).forEach(line::addSubcommand);
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setTrimQuotes(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    static List<String> names() {
        return commands().stream().map(Root::nameOf).toList();
    }

    private static String nameOf(Class<? extends LoomCommand> type) {
        return Objects.requireNonNull(type.getAnnotation(Command.class)).name();
    }

    private static List<Class<? extends LoomCommand>> commands() {
        List<Class<? extends LoomCommand>> all = new ArrayList<>();
        all.add(CheckCommand.class);
        all.add(StateCommand.class);
        all.addAll(CausalCommands.ALL);
        all.addAll(CalculusCommands.ALL);
        all.addAll(ContinuityCommands.ALL);
        all.addAll(NarrativeCommands.ALL);
        all.addAll(DiagramCommands.ALL);
        all.addAll(ModelCommands.ALL);
        all.addAll(WritingCommands.ALL);
        all.addAll(FileCommands.ALL);
        all.add(HistoryCommand.class);
        all.addAll(EditorCommands.ALL);
        all.add(McpCommand.class);
        all.add(WorkbenchCommand.class);
        all.add(BatchCommand.class);
        return all;
    }
}
