package org.loom.ingest.internal.draft;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.loom.ingest.internal.Chunk;
import org.loom.ingest.internal.Prose;
import org.loom.ingest.internal.replies.Ontology;

/** The title and the style profile of a new world. What can be counted or copied is not left to the model. */
final class Heading {
    private static final int EXEMPLAR = 400;

    private Heading() {
    }

    static List<String> lines(Draft draft) {
        int words = draft.prose().words();
        // A scene is about a tenth of a short work, and a chapter's worth at most.
        int least = Math.max(100, Math.min(1000, words / 1000 * 100));
        return draft.replies(Ontology.Manner.class).limit(1).flatMap(manner -> Stream.of(
                "// Extracted from " + (fileName(draft).isEmpty() ? "prose" : fileName(draft))
                        + " by a language model. The comment before each event gives its lines there.",
                "world " + Sheet.string(manner.title()), "", "style {", "    form " + manner.form().getLiteral(),
                "    words " + least + " to " + least * 3, "    density " + manner.density().getLiteral(),
                "    voice " + Sheet.string(manner.voice()), "    exemplar " + Sheet.string(exemplar(draft.prose())),
                "    source " + words, "}")).toList();
    }

    /** Without its folder, which is nobody else's business. */
    static String fileName(Draft draft) {
        return Prose.flat(draft.prose().source().file().replaceFirst("(?s).*[/\\\\]", ""));
    }

    /** From the middle, which is clear of title pages and licences. */
    private static String exemplar(Prose prose) {
        List<Chunk> paragraphs = prose.paragraphs();
        String text = paragraphs.stream().skip(paragraphs.size() / 2).limit(5).map(Chunk::text)
                .max(Comparator.comparingInt(paragraph -> Math.min(paragraph.length(), EXEMPLAR / 2))).orElseThrow();
        if (text.length() <= EXEMPLAR) {
            return text;
        }
        String start = text.substring(0, text.offsetByCodePoints(EXEMPLAR, -1));
        return start.contains(". ") ? start.substring(0, start.lastIndexOf(". ") + 1)
                : start.replaceFirst(" \\S*$", "") + "...";
    }
}
