package org.loom.cli.internal.files;

import java.nio.file.Path;

import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a world in another format. */
@Command(name = "convert", description = "Convert a world between .loom and JSON, by the files' extensions.")
final class ConvertCommand extends LoomCommand {
    private static final int FAULTS_SHOWN = 10;

    @Parameters(index = "0", paramLabel = "IN", description = "The world to read.")
    private Path in = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "The .loom or .json file to write.")
    private Path out = Path.of("");

    @Option(names = "--force", description = "Replace OUT even if it has comments that would be lost.")
    private boolean force;

    @Override
    protected Answer run(Context context) {
        WorldFiles.Conversion done = WorldFiles.convert(context.open(in), out, force);
        return new Answer(done.issues().isEmpty() ? Answer.DONE : Answer.FAILED, done, () -> text(done));
    }

    private String text(WorldFiles.Conversion done) {
        Page page = new Page();
        done.issues().stream().limit(FAULTS_SHOWN).forEach(issue -> page.line(issue.file() + ":" + issue.line() + ":"
                + issue.column() + ": error: " + issue.message() + " [" + issue.code() + "]"));
        page.line("Wrote " + done.file() + ": " + Page.count(done.entities(), "character") + ", "
                + Page.count(done.events(), "event") + " and " + Page.count(done.causalEdges(), "causal link") + ".");
        if (!done.issues().isEmpty()) {
            page.line("It has the original's " + Page.count(done.issues().size(), "error") + " too.");
        }
        if (Format.of(in.toString()) == Format.LOOM) {
            page.line("Comments are not carried over." + (done.format() == Format.LOOM ? ""
                    : " The title, what-ifs, expectations and waivers are, under loom_ keys."));
        }
        return page.toString();
    }
}
