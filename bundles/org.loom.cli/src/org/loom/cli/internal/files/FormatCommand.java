package org.loom.cli.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.loom.api.operations.WorldFiles;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tidies the layout of files. */
@Command(name = "format", description = "Tidy the layout of .loom files, and keep their comments.")
final class FormatCommand extends LoomCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files to format.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing, and fail if a file is not formatted.")
    private boolean check;

    /** What became of each file. */
    record Result(List<WorldFiles.Formatting> files) {
    }

    @Override
    protected Answer run(Context context) {
        List<WorldFiles.Formatting> done = WorldFiles.format(files, !check);
        boolean failed = done.stream().anyMatch(file -> file.error() != null || check && file.changed());
        return new Answer(failed ? Answer.FAILED : Answer.DONE, new Result(done), () -> text(done));
    }

    private String text(List<WorldFiles.Formatting> done) {
        Page page = new Page();
        int tidy = 0;
        for (WorldFiles.Formatting file : done) {
            String error = file.error();
            if (error != null) {
                error.lines().forEach(page::line);
            } else if (file.changed()) {
                page.line(check ? file.file() + " is not formatted." : "Formatted " + file.file() + ".");
            } else {
                tidy++;
            }
        }
        if (tidy > 0) {
            page.line(Page.count(tidy, "file") + (tidy == 1 ? " is" : " are") + " already formatted.");
        }
        return page.toString();
    }
}
