package org.loom.cli.internal.files;

import java.nio.file.Path;
import java.util.List;

import org.loom.api.operations.WorldFiles;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Starts a world. */
@Command(name = "new", description = "Start a world, with a small story that shows the language.")
final class NewCommand extends LoomCommand {
    @Parameters(paramLabel = "FILE", description = "The .loom file to make. One that exists is never replaced.")
    private Path file = Path.of("");

    /** The file that was made. */
    record Result(String file) {
    }

    @Override
    protected Answer run(Context context) {
        WorldFiles.create(file);
        String name = file.toString().matches("[\\w./\\\\:-]+") ? file.toString() : "\"" + file + "\"";
        return Answer.done(new Result(file.toString()), () -> new Page().line("Wrote " + file + ".")
                .section("Try:", List.of("loom check " + name, "loom whatif " + name + " --do TamSells=false",
                        "loom workbench " + name)).toString());
    }
}
