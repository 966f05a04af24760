package org.loom.cli.internal.models;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Queries;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.inquiry.Query;
import org.loom.inquiry.Reasoned;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a plain-language request is understood, and answers it where that saves nothing. */
@Command(name = "query", description = "Turn plain language into a typed query, show it, and run it. Saves nothing.")
final class QueryCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path world = Path.of("");

    @Parameters(index = "1", paramLabel = "REQUEST", description = "In plain language, between quotes.")
    private String words = "";

    @Option(names = "--type", paramLabel = "TYPE", description = "observation, intervention, counterfactual, "
            + "directive, interrogate, general, manual_edit or evaluate. Default: the model decides.")
    private Query.@Nullable Type type;

    @Override
    protected Answer run(Context context) {
        Queries.Handled handled = Queries.handle(context.open(world), words, Optional.ofNullable(type),
                TerminalMonitor.models(context));
        return Answer.done(handled, () -> text(handled));
    }

    private static String text(Queries.Handled handled) {
        Page page = new Page().line("Understood as: " + handled.parsed().summary());
        Reasoned answer = handled.answer();
        if (answer != null) {
            return AskCommand.add(page.line(""), answer).toString();
        }
        return page.section("No longer happens", AskCommand.rows(handled.prevented()))
                .section("Now happens", AskCommand.rows(handled.enabled()))
                .section(Queries.whatIf(handled.parsed().query()).isPresent() ? "For the whole result" : "To do it",
                        List.of(Queries.shell(handled.command()))).toString();
    }
}
