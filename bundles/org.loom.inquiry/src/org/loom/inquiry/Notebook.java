package org.loom.inquiry;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import com.google.common.base.Ascii;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;
import org.loom.llm.Doc;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Replies;
import org.loom.llm.Role;
import org.loom.llm.WebSearch;

/** The research of one world, in a JSON file of its own. A file that cannot be read is never overwritten. */
public record Notebook(Path file) {
    private static final Gson GSON = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES).create();
    private static final Object WRITING = new Object();
    private static final int EXCERPT = 600;
    private static final int SNIPPET = 4000;

    /** @param lastId so that the id of a forgotten note is never used again */
    private record Pages(int lastId, List<String> topics, List<Note> facts) {
    }

    private record Gist(@Doc("Two to five sentences") String summary, Note.Trust confidence,
            @Doc("The number of the most useful source") int source) {
    }

    public List<Note> notes() {
        return read().facts();
    }

    public List<String> topics() {
        return read().topics();
    }

    public void setTopics(List<String> topics) {
        change(old -> new Pages(old.lastId(), topics.stream().map(String::strip).filter(topic -> !topic.isEmpty())
                .distinct().toList(), old.facts()));
    }

    /** Condenses what was found, or with no model takes an excerpt, and keeps it. */
    public Note add(String topic, List<WebSearch.Hit> found, Models models) {
        List<WebSearch.Hit> hits = found.stream().map(hit -> new WebSearch.Hit(hit.title(), hit.url(),
                Ascii.truncate(hit.content(), SNIPPET, "..."))).toList();
        Gist gist = models.available() ? condense(topic, hits, models)
                : new Gist(Ascii.truncate(hits.get(0).content(), EXCERPT, "..."), Note.Trust.LOW, 1);
        List<Note> notes = change(old -> new Pages(old.lastId() + 1,
                Stream.concat(old.topics().stream(), Stream.of(topic)).distinct().toList(),
                Stream.concat(old.facts().stream(), Stream.of(new Note("R" + (old.lastId() + 1), topic, gist.summary(),
                        gist.confidence(), hits.get(gist.source() - 1).url(),
                        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                        models.available() ? models.model(Role.QUERY) : "", hits))).toList())).facts();
        return notes.get(notes.size() - 1);
    }

    public Note remove(String id) {
        Note gone = notes().stream().filter(note -> note.id().equalsIgnoreCase(id)).findFirst()
                .orElseThrow(() -> new BadInputException("There is no research note " + id + " in " + file + "."));
        change(old -> new Pages(old.lastId(), old.topics(),
                old.facts().stream().filter(note -> !note.equals(gone)).toList()));
        return gone;
    }

    private static Gist condense(String topic, List<WebSearch.Hit> hits, Models models) {
        Prompt prompt = Prompt.of(Notebook.class, "condense-research").with("topic", topic);
        for (int i = 0; i < hits.size(); i++) {
            prompt = prompt.with("source-" + (i + 1), hits.get(i).title() + "\n" + hits.get(i).content());
        }
        return models.structured(Role.QUERY, prompt, Gist.class, gist -> gist.source() >= 1
                && gist.source() <= hits.size() ? List.of() : List.of("source must be from 1 to " + hits.size() + "."));
    }

    private Pages change(UnaryOperator<Pages> change) {
        synchronized (WRITING) {
            Pages pages = change.apply(read());
            TextFiles.write(file, GSON.toJson(pages) + "\n");
            return pages;
        }
    }

    private Pages read() {
        if (!Files.exists(file)) {
            return new Pages(0, List.of(), List.of());
        }
        String text = TextFiles.read(file).text();
        try {
            return Replies.read(text, Pages.class);
        } catch (BadInputException damaged) {
            throw new BadInputException(file + " is damaged; mend it or move it away. "
                    + String.valueOf(damaged.getMessage()).replace("The reply", "It"), damaged);
        }
    }
}
