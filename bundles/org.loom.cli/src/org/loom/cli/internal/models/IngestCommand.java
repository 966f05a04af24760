package org.loom.cli.internal.models;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Ingesting;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.facts.Names;
import org.loom.facts.check.Severity;
import org.loom.facts.io.TextFiles;
import org.loom.ingest.Ingestion;
import org.loom.ingest.Repair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads prose into a new world. */
@Command(name = "ingest", description = "Read prose into a new world, with a language model.",
        footer = { "", "Run the same call again to resume after a failure. loom models shows which model is used." })
final class IngestCommand extends LoomCommand {
    private static final int REPAIRS_SHOWN = 40;

    @Parameters(index = "0", paramLabel = "PROSE", description = "A plain text or Markdown file.")
    private Path prose = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .loom or .json file to write.")
    private Path out = Path.of("");

    @Option(names = "--force", description = "Replace FILE if it exists.")
    private boolean force;

    @Option(names = "--cache", paramLabel = "FOLDER", description = "Keep finished replies here (default: FILE.cache).")
    private @Nullable Path cache;

    @Option(names = "--no-cache", description = "Neither keep replies nor reuse any.")
    private boolean noCache;

    @Option(names = "--chunk", paramLabel = "N", description = "Characters in a chunk (default: ${DEFAULT-VALUE}).")
    private int chunk = Ingestion.DEFAULT.chunkSize();

    @Option(names = "--spacing", paramLabel = "T", description = "Time between events (default: ${DEFAULT-VALUE}).")
    private int spacing = Ingestion.DEFAULT.spacing();

    @Option(names = "--repairs", paramLabel = "N", description = "Rounds of repair (default: ${DEFAULT-VALUE}).")
    private int repairs = Ingestion.DEFAULT.repairRounds();

    @Override
    protected Answer run(Context context) {
        Path folder = cache;
        Ingesting.Ingested done = Ingesting.ingest(TextFiles.read(prose), out,
                new Ingestion(chunk, spacing, repairs, false),
                noCache ? Optional.empty() : Optional.of(folder == null ? Ingesting.cacheOf(out) : folder), force,
                TerminalMonitor.models(context));
        return Answer.done(done, () -> text(done));
    }

    private static String text(Ingesting.Ingested done) {
        Page page = new Page().line("Wrote " + done.file() + " from " + Page.count(done.words(), "word") + ": "
                + Names.list(List.of(Page.count(done.entities(), "character"), Page.count(done.locations(), "place"),
                        Page.count(done.objects(), "object"), Page.count(done.events(), "event"),
                        Page.count(done.causalEdges(), "causal link")), "and") + ".");
        page.section("Changed after extraction", Page.columns(done.repairs().stream().limit(REPAIRS_SHOWN)
                .map(each -> List.of(each.by() == Repair.By.RULE ? "by rule" : "by model", each.text())).toList()));
        if (done.repairs().size() > REPAIRS_SHOWN) {
            page.line("  and " + (done.repairs().size() - REPAIRS_SHOWN) + " more, which --json lists.");
        }
        long warnings = done.issues().stream().filter(issue -> issue.severity() == Severity.WARNING).count();
        page.line("").line("A model read this, so compare it with the prose." + (warnings == 0 ? ""
                : " loom check " + done.file() + " has " + Page.count(warnings, "warning") + "."));
        return page.line("Used " + done.usage().words() + ".").toString();
    }
}
