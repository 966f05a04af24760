package org.loom.cli.internal.narrative;

import java.nio.file.Path;

import org.loom.api.operations.Reporting;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes one page about a world. */
@Command(name = "report", description = "Write one HTML page: findings, curves, trait arcs and who knows what.")
final class ReportCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE.html", description = "The page to write.")
    private Path out = Path.of("");

    @Mixin
    private ScorerOptions scorers = new ScorerOptions();

    @Override
    protected Answer run(Context context) {
        Reporting.Written written = Reporting.write(context.open(file), out, scorers.cast(), scorers.settings());
        return new Answer(written.errors() == 0 ? Answer.DONE : Answer.FAILED, written,
                () -> "Wrote " + written.file() + ", with " + Page.count(written.errors(), "error") + ", "
                        + Page.count(written.warnings(), "warning") + " and " + Page.count(written.infos(), "info")
                        + ".\n");
    }
}
