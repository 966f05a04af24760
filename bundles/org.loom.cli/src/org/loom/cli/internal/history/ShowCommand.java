package org.loom.cli.internal.history;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.cli.internal.Answer;
import org.loom.facts.BadInputException;
import org.loom.history.Contents;
import org.loom.history.Notes;
import org.loom.history.StoredFile;
import org.loom.history.Version;
import org.loom.model.Branch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints what a version holds. */
@Command(name = "show", description = "Print the text of a version, to the byte.")
final class ShowCommand extends TreeCommand {
    /** The notes that can be printed. */
    enum Part { QUERY, BRIEF, PROSE, AUDIT }

    /** A version with its notes, and the text of one of its files. */
    record Result(int version, @Nullable Integer ancestor, Branch worldId, String source, String label, String created,
            @Nullable String query, @Nullable String brief, @Nullable String prose, @Nullable String audit,
            List<String> files, String text) {
    }

    @Parameters(index = "1", arity = "0..1", paramLabel = "VERSION", description = "By default the active one.")
    private @Nullable Integer number;

    @Option(names = "--file", paramLabel = "PATH", description = "An included file, instead of the root file.")
    private @Nullable String path;

    @Option(names = "--part", paramLabel = "PART", description = "Its query, brief, prose or audit instead.")
    private @Nullable Part part;

    @Override
    protected Answer run(Context context) {
        Contents contents = versions().contents(orActive(number));
        String wanted = path;
        StoredFile file = wanted == null ? contents.root() : contents.file(wanted);
        Version version = contents.version();
        Notes notes = contents.notes();
        Result result = new Result(version.version(), version.ancestor(), version.worldId(), version.source(),
                version.label(), version.created(), notes.query(), notes.brief(), notes.prose(), notes.audit(),
                Stream.concat(contents.files().stream(), contents.bystanders().stream()).map(StoredFile::path).toList(),
                textOf(file));
        Part note = part;
        if (note != null) {
            String text = note(contents, note);
            return Answer.done(result, () -> text);
        }
        return Answer.done(result, () -> context.terminal().printExactly(file.bytes()) ? "" : result.text());
    }

    private static String textOf(StoredFile file) {
        try {
            return file.text();
        } catch (BadInputException damaged) {
            return new String(file.bytes(), StandardCharsets.UTF_8);
        }
    }

    private static String note(Contents contents, Part part) {
        String text = switch (part) {
            case QUERY -> contents.notes().query();
            case BRIEF -> contents.notes().brief();
            case PROSE -> contents.notes().prose();
            case AUDIT -> contents.notes().audit();
        };
        if (text == null) {
            throw new BadInputException("Version " + contents.version().version() + " has no "
                    + part.name().toLowerCase(Locale.ROOT) + ".");
        }
        return text.endsWith("\n") ? text : text + "\n";
    }
}
