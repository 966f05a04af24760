package org.loom.cli.internal.history;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.cli.internal.Answer;
import org.loom.facts.io.TextFiles;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.model.Branch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Saves a version. */
@Command(name = "save", description = "Save the world's files as a new version, if they have changed.")
final class SaveCommand extends TreeCommand {
    @Option(names = { "-m", "--label" }, paramLabel = "TEXT", description = "What this version is.")
    private String label = "";

    @Option(names = "--shadow", negatable = true,
            description = "Mark it as a shadow (a what-if), or as factual. By default it is what its ancestor is.")
    private @Nullable Boolean shadow;

    @Option(names = "--query", paramLabel = "TEXT", description = "The question that led to it.")
    private @Nullable String query;

    @Option(names = "--brief", paramLabel = "FILE", description = "A brief to keep with it.")
    private @Nullable Path brief;

    @Option(names = "--prose", paramLabel = "FILE", description = "Prose to keep with it.")
    private @Nullable Path prose;

    @Option(names = "--audit", paramLabel = "FILE", description = "An audit to keep with it.")
    private @Nullable Path audit;

    @Override
    protected Answer run(Context context) {
        Notes notes = new Notes("save", label, query, textOf(brief), textOf(prose), textOf(audit));
        Boolean mark = shadow;
        Saved saved = mark == null ? versions().save(notes)
                : versions().save(notes, mark ? Branch.SHADOW : Branch.FACTUAL);
        return answer(saved, saved.created() ? "Saved version " + saved.version() + " (" + saved.worldId() + ")."
                : "Nothing has changed since version " + saved.version() + ".");
    }

    private static @Nullable String textOf(@Nullable Path file) {
        return file == null ? null : TextFiles.read(file).text();
    }
}
