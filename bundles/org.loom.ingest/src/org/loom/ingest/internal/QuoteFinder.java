package org.loom.ingest.internal;

import java.text.Normalizer;
import java.util.stream.IntStream;

import org.loom.facts.Source;
import org.loom.ingest.Citation;

/** Finds a model's quotes in a chunk. Only letters and digits count, because models retype the punctuation. */
final class QuoteFinder {
    /** So many letters in a row identify a passage, even if the model changed the rest. */
    private static final int TELLING = 25;

    private final Source source;
    private final Chunk chunk;
    private final StringBuilder letters = new StringBuilder();
    private final int[] offsets;

    QuoteFinder(Source source, Chunk chunk) {
        this.source = source;
        this.chunk = chunk;
        IntStream.Builder places = IntStream.builder();
        for (int i = chunk.start(); i < chunk.end(); i++) {
            for (char letter : folded(source.text().substring(i, i + 1)).toCharArray()) {
                letters.append(letter);
                places.add(i);
            }
        }
        offsets = places.build().toArray();
    }

    Citation cite(String event, String label, String quote) {
        String wanted = folded(quote);
        int window = Math.min(TELLING, wanted.length());
        int whole = letters.indexOf(wanted);
        for (int from = 0; window > 0 && from + window <= wanted.length(); from++) {
            int first = whole >= 0 ? whole : letters.indexOf(wanted.substring(from, from + window));
            if (first >= 0) {
                int length = window;
                while (from + length < wanted.length() && first + length < letters.length()
                        && letters.charAt(first + length) == wanted.charAt(from + length)) {
                    length++;
                }
                int end = offsets[first + length - 1] + 1;
                while (end < chunk.end()
                        && Character.getType(source.text().charAt(end)) == Character.NON_SPACING_MARK) {
                    end++;
                }
                return citation(event, label, Prose.flat(source.text().substring(offsets[first], end)), offsets[first],
                        end);
            }
        }
        return citation(event, label, "", chunk.start(), chunk.end());
    }

    private Citation citation(String event, String label, String quote, int start, int end) {
        return new Citation(event, label, quote, start, end, source.line(start), source.line(end - 1));
    }

    /** An accent may be saved within its letter or after it, so it is left out. */
    private static String folded(String text) {
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFD).chars().filter(QuoteFinder::counts)
                .forEach(c -> folded.append(Character.toLowerCase((char) c)));
        return folded.toString();
    }

    private static boolean counts(int c) {
        return Character.isLetterOrDigit(c) || Character.isSurrogate((char) c);
    }
}
