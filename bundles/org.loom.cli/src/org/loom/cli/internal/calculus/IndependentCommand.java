package org.loom.cli.internal.calculus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.loom.api.operations.Independences;
import org.loom.causal.calculus.Independence;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.facts.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests d-separation. */
@Command(name = "independent", description = "Tell whether one part of a story can say anything about another.",
        footer = { "", "A TERM is an event, or any other node with its whole history, or one variable: Oda.trust,",
            "Oda.status, REL::Oda::Bram::fear. Add @T for its value at a time (or @start, @end, @EVENT),",
            "and [KEY=VALUE,...] for its value in a what-if: 'SaltFound[BramLies=false]'." })
final class IndependentCommand extends LoomCommand {
    private static final int SHOWN = 16;

    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Option(names = "--left", paramLabel = "TERM", required = true, description = "One side; repeat for more.")
    private List<String> left = new ArrayList<>();

    @Option(names = "--right", paramLabel = "TERM", required = true, description = "The other side.")
    private List<String> right = new ArrayList<>();

    @Option(names = "--given", paramLabel = "TERM", description = "What is known already.")
    private List<String> given = new ArrayList<>();

    @Option(names = "--confounders",
            description = "Allow for an unobserved common cause of any two variables that share a parent.")
    private boolean confounders;

    @Override
    protected Answer run(Context context) {
        Independence verdict = Independences.test(context.open(file), left, right, given, confounders);
        return Answer.done(verdict, () -> describe(verdict));
    }

    private String describe(Independence verdict) {
        String known = given.isEmpty() ? "" : "given " + Names.list(given, "and") + ", ";
        String subject = known + "knowing " + Names.list(left, "and");
        String object = " about " + Names.list(right, "and") + ".";
        if (verdict.dSeparated()) {
            return new Page().line("Independent (d-separated): " + subject + " tells nothing" + object).toString();
        }
        List<Independence.Stop> path = verdict.openPath();
        List<String> lines = new ArrayList<>(Page.columns(path.stream().map(IndependentCommand::row).toList()));
        if (lines.size() > SHOWN) {
            lines.subList(SHOWN / 2, lines.size() - SHOWN / 2 + 1).clear();
            lines.add(SHOWN / 2, "... " + (path.size() - lines.size()) + " more; --json lists them");
        }
        return new Page().line("Not d-separated: " + subject + " may tell something" + object)
                .section(path.size() == 1 ? "Both sides hold the same variable"
                        : "A path that is open (arrows run from cause to effect)", lines).toString();
    }

    private static List<String> row(Independence.Stop stop) {
        String arrow = switch (stop.link()) {
            case START -> "   ";
            case CAUSE -> "<- ";
            case EFFECT -> "-> ";
        };
        return List.of(arrow + stop.variable(),
                stop.words() + (stop.world().isEmpty() ? "" : ", if " + Names.list(stop.world(), "and")));
    }
}
