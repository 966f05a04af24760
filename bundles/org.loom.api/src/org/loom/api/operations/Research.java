package org.loom.api.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.io.Fence;
import org.loom.inquiry.Note;
import org.loom.inquiry.Notebook;
import org.loom.llm.Models;
import org.loom.llm.WebSearch;

/** Web look-ups for a world. They are kept beside it, in ROOT.research, and never written into it. */
public final class Research {
    public static final int USUAL_RESULTS = 5;
    private static final int MOST_RESULTS = 20;
    private static final int LONGEST_TOPIC = 400;
    private static final int NOTES_IN_A_BRIEF = 20;

    private final Notebook notebook;

    private Research(Notebook notebook) {
        this.notebook = notebook;
    }

    /** @throws BadInputException if there is no such world */
    public static Research of(Path root) {
        Format.of(root.toString());
        Fence.check(root);
        if (!Files.isRegularFile(root)) {
            throw new BadInputException("There is no file " + root + ".");
        }
        return new Research(new Notebook(root.resolveSibling(root.getFileName() + ".research")));
    }

    public Path store() {
        return notebook.file();
    }

    /** Sends the topic, and nothing of the world, to the search service. With no model, the note is an excerpt. */
    public Note lookUp(String topic, int most, WebSearch search, Models models) {
        if (topic.isBlank() || topic.length() > LONGEST_TOPIC) {
            throw new BadInputException("A topic has from 1 to " + LONGEST_TOPIC + " characters.");
        } else if (most < 1 || most > MOST_RESULTS) {
            throw new BadInputException("The number of results must be from 1 to " + MOST_RESULTS + ".");
        }
        // A damaged store is found before a search is spent.
        notebook.notes();
        List<WebSearch.Hit> hits = search.search(topic.strip(), most);
        if (hits.isEmpty()) {
            throw new BadInputException("The search found nothing for " + Names.string(topic) + ".");
        }
        return notebook.add(topic.strip(), hits, models);
    }

    public List<Note> facts() {
        return notebook.notes();
    }

    public Note forget(String id) {
        return notebook.remove(id);
    }

    /** What has been looked up, or is planned to be. */
    public List<String> topics() {
        return notebook.topics();
    }

    public void setTopics(List<String> topics) {
        notebook.setTopics(topics);
    }

    /** The latest notes as a block for a brief, or "" if there are none. */
    public String background() {
        List<Note> notes = facts();
        return notes.isEmpty() ? "" : notes.stream().skip(Math.max(0, notes.size() - NOTES_IN_A_BRIEF))
                .map(note -> ("- " + note.topic() + ": " + note.summary() + " (" + note.sourceUrlPrimary() + ")")
                        .replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n", "BACKGROUND, NOT AUTHORITATIVE. Where it differs from the world, "
                        + "the world is right.\n", ""));
    }
}
