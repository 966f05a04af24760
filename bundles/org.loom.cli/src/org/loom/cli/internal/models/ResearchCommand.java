package org.loom.cli.internal.models;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Research;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.facts.BadInputException;
import org.loom.inquiry.Note;
import org.loom.llm.Settings;
import org.loom.llm.WebSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks a topic up, lists what has been found, or forgets a note. */
@Command(name = "research", description = "Look a topic up on the web, into notes that stay outside the world.",
        footer = { "", "Needs TAVILY_API_KEY. With no TOPIC, lists the notes, which are in WORLD.research." })
final class ResearchCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path world = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "TOPIC", description = "What to search for.")
    private @Nullable String topic;

    @Option(names = "--results", paramLabel = "N", description = "Pages to read (default: ${DEFAULT-VALUE}).")
    private int results = Research.USUAL_RESULTS;

    @Option(names = "--forget", paramLabel = "ID", description = "Remove a note.")
    private @Nullable String forget;

    private record Result(String store, List<Note> facts) {
    }

    @Override
    protected Answer run(Context context) {
        Research research = Research.of(world);
        String wanted = topic;
        String gone = forget;
        if (gone != null && wanted != null) {
            throw new BadInputException("Give a topic or --forget, not both.");
        } else if (gone != null) {
            Note note = research.forget(gone);
            return Answer.done(note, () -> new Page().line("Forgot " + note.id() + ": " + note.topic()).toString());
        }
        Result result = new Result(research.store().toString(), wanted == null ? research.facts()
                : List.of(research.lookUp(wanted, results, new WebSearch(Settings.current(),
                        TerminalMonitor.of(context)), TerminalMonitor.models(context))));
        return Answer.done(result, () -> text(result));
    }

    private static String text(Result result) {
        Page page = new Page().line(result.facts().isEmpty() ? "There are no research notes yet."
                : "Background, not authoritative. Kept in " + result.store() + ", outside the world.");
        result.facts().forEach(note -> page.section(note.id() + "  " + note.topic(), List.of(note.summary(),
                note.sourceUrlPrimary(), (note.condensedBy().isEmpty() ? "An excerpt" : "Condensed by "
                        + note.condensedBy()) + "; " + note.confidence().name().toLowerCase(Locale.ROOT)
                        + " confidence; " + note.retrievedAt())));
        return page.toString();
    }
}
