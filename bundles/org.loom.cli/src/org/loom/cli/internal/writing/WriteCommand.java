package org.loom.cli.internal.writing;

import java.nio.file.Path;
import java.util.Locale;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Authoring;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.cli.internal.models.TerminalMonitor;
import org.loom.facts.io.TextFiles;
import org.loom.ingest.Citation;
import org.loom.ingest.Repair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Merges a passage of the author's own into the world. */
@Command(name = "write", description = "Merge your own prose into the world, as a new version.",
        footer = { "", "Lines are only added to WORLD, and its text as it was is saved first." })
final class WriteCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "PROSE", description = "A text file.")
    private Path prose = Path.of("");

    @Option(names = "--after", paramLabel = "EVENT", description = "The event that it follows. Default: the last.")
    private @Nullable String after;

    @Option(names = "--label", paramLabel = "TEXT", description = "A name for the version. Default: the file's.")
    private @Nullable String label;

    @Mixin
    private PolicyOption policy = new PolicyOption();

    @Override
    protected Answer run(Context context) {
        String named = label;
        Authoring.Written written = Authoring.write(file, context.open(file), TextFiles.read(prose).text(), after,
                named == null ? String.valueOf(prose.getFileName()) : named, policy.get(),
                TerminalMonitor.models(context));
        return new Answer(written.merged() || written.addition().isEmpty() ? Answer.DONE : Answer.FAILED, written,
                () -> text(written));
    }

    private String text(Authoring.Written written) {
        Page page = new Page().line(written.addition().isEmpty() ? "The passage adds nothing to the world."
                : "The passage adds " + Page.count(written.addition().events().size(), "event") + ".")
                .section("As the world has it", written.addition().text().lines().toList())
                .section("Told again, and left as it is",
                        written.addition().retold().stream().map(Citation::label).toList())
                .section("Changed after extraction", written.addition().repairs().stream().map(Repair::text).toList())
                .section("New in the checks", written.issues().stream().map(issue -> issue.severity().name()
                        .toLowerCase(Locale.ROOT) + ": " + issue.message() + " [" + issue.code() + "]").toList());
        return page.line("").line(written.merged() || written.addition().isEmpty()
                ? NarrationText.saved(written.saved(), file) : "The world would have errors, so nothing is saved.")
                .line("Used " + written.usage().words() + ".").toString();
    }
}
