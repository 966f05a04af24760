package org.loom.cli.internal.models;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Asking;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.inquiry.Reasoned;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answers a question from the graph. */
@Command(name = "ask", description = "Have a language model answer a question, citing the world. Saves nothing.")
final class AskCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path world = Path.of("");

    @Parameters(index = "1", paramLabel = "QUESTION", description = "In plain language, between quotes.")
    private String question = "";

    @Option(names = "--pov", paramLabel = "ID", description = "Answer only from what this character knows.")
    private @Nullable String pov;

    @Option(names = "--proof", description = "Refuse an answer that cites no node.")
    private boolean proof;

    @Override
    protected Answer run(Context context) {
        Reasoned answer = Asking.ask(context.open(world), question, pov, proof, TerminalMonitor.models(context));
        return Answer.done(answer, () -> add(new Page(), answer).toString());
    }

    static Page add(Page page, Reasoned answer) {
        answer.answer().lines().forEach(page::line);
        return page.section("Evidence", rows(answer.evidence())).section("Caveats", answer.caveats()).line("")
                .line("The model's confidence is " + Page.number(answer.confidence()) + ". Used "
                        + answer.usage().words() + ".");
    }

    static List<String> rows(List<Reasoned.Cited> nodes) {
        return Page.columns(nodes.stream().map(node -> List.of(node.id(), node.label())).toList());
    }
}
