package org.loom.cli.internal;

import java.util.Arrays;
import java.util.List;

import com.google.common.base.Throwables;
import org.loom.api.FaultyWorldException;
import org.loom.api.operations.CheckReport;
import org.loom.api.operations.WorldCache;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import picocli.CommandLine;

/** Parses a call, runs its command, and turns each way of failing into an exit code and a message. */
final class Dispatcher {
    private final LoomCommand.Context context;

    Dispatcher(Terminal terminal, WorldCache worlds) {
        this(new LoomCommand.Context(terminal, worlds, false));
    }

    Dispatcher(LoomCommand.Context context) {
        this.context = context;
    }

    // This is the edge of the program: a fault of ours must end one call with a message, and not a whole batch.
    @SuppressWarnings("checkstyle:IllegalCatch")
    Reply answer(List<String> arguments) {
        boolean json = arguments.contains("--json");
        try {
            return dispatch(arguments);
        } catch (CommandLine.ParameterException wrong) {
            return refuse(explain(wrong), json);
        } catch (BadInputException bad) {
            return refuse(String.valueOf(bad.getMessage()), json);
        } catch (FaultyWorldException faulty) {
            return new Reply.Refused(Answer.FAILED, String.valueOf(faulty.getMessage()),
                    CheckReport.of(faulty.faults()).issues(), json);
        } catch (RuntimeException | VirtualMachineError bug) {
            // Libraries wrap what they catch, so a full heap may lie anywhere among the causes.
            if (Throwables.getCausalChain(bug).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
                return refuse("Out of memory. Give Java more, for example with JAVA_TOOL_OPTIONS=-Xmx4g.", json);
            }
            String place = Arrays.stream(bug.getStackTrace()).filter(frame -> frame.getClassName()
                    .startsWith("org.loom.")).findFirst().map(frame -> " in " + frame).orElse("");
            return refuse("This is a bug in Loom; please report it: " + bug + place, json);
        }
    }

    private Reply dispatch(List<String> arguments) {
        List<CommandLine> path = Root.commandLine(arguments).parseArgs(arguments.toArray(String[]::new))
                .asCommandLineList();
        CommandLine line = path.get(path.size() - 1);
        if (line.isVersionHelpRequested()) {
            return new Reply.Told(Answer.DONE, line.getCommandSpec().version()[0] + "\n");
        }
        if (line.getCommandSpec().userObject() instanceof LoomCommand command && !command.wantsHelp()) {
            Answer answer = command.run(context);
            return new Reply.Answered(answer, command.json() && !answer.equals(Answer.silent()));
        }
        String usage = line.getUsageMessage(CommandLine.Help.Ansi.OFF);
        return line.isUsageHelpRequested() ? new Reply.Told(Answer.DONE, usage) : refuse(usage.stripTrailing(), false);
    }

    private static String explain(CommandLine.ParameterException wrong) {
        CommandLine line = wrong.getCommandLine();
        String help = " See " + line.getCommandSpec().qualifiedName() + " --help.";
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                return "There is no option " + word + "."
                        + Names.suggestion(word, line.getCommandSpec().optionsMap().keySet()) + help;
            } else if (!line.getSubcommands().isEmpty()) {
                return "There is no command " + word + "." + Names.suggestion(word,
                        line.getParent() == null ? Root.names() : line.getSubcommands().keySet()) + help;
            }
            return "One argument too many: " + word + "." + help;
        }
        return String.valueOf(wrong.getMessage()).replaceFirst("\\.?$", ".") + help;
    }

    private static Reply refuse(String message, boolean json) {
        return new Reply.Refused(Answer.WRONG_CALL, message, List.of(), json);
    }
}
