package org.loom.ingest.internal;

import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.loom.facts.BadInputException;
import org.loom.facts.Source;

/** The source text, cut into chunks on paragraph boundaries. */
public final class Prose {
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]++");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\uFEFF\\u200B]++");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern HEADING = Pattern.compile("#+ .*|(?i:chapter|act|book|part) \\S+.{0,60}");

    private final Source source;
    private final List<Chunk> paragraphs = new ArrayList<>();

    /** @throws BadInputException if it has no words */
    public Prose(Source source) {
        this.source = source;
        String text = source.text();
        if (!LETTER.matcher(text).find()) {
            throw new BadInputException((source.file().isEmpty() ? "The prose" : source.file()) + " has no words.");
        } else if (text.startsWith("%PDF-") || text.startsWith("{\\rtf") || text.startsWith("PK\u0003\u0004")) {
            throw new BadInputException(source.file() + " is not plain text. Save it as text first.");
        }
        int start = -1;
        int end = 0;
        for (MatchResult line : LINE.matcher(text).results().filter(each -> !flat(each.group()).isEmpty()).toList()) {
            if (start >= 0 && !text.substring(end, line.start()).matches("\r?\n|\r")) {
                paragraphs.add(piece(start, end));
                start = -1;
            }
            start = start < 0 ? line.start() : start;
            end = line.end();
        }
        paragraphs.add(piece(start, end));
    }

    /** The text with each run of white space as one space, and accents composed. */
    public static String flat(String text) {
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ").strip();
    }

    public Source source() {
        return source;
    }

    public List<Chunk> paragraphs() {
        return paragraphs;
    }

    public int words() {
        return paragraphs.stream().mapToInt(paragraph -> paragraph.text().split(" ").length).sum();
    }

    /** Whole paragraphs up to this many characters. A heading starts a new chunk once this one is half full. */
    public List<Chunk> chunks(int size) {
        List<Chunk> chunks = new ArrayList<>();
        List<Chunk> open = new ArrayList<>();
        int length = 0;
        for (Chunk next : paragraphs.stream().flatMap(paragraph -> split(paragraph, size).stream()).toList()) {
            if (!open.isEmpty() && (length + next.text().length() > size
                    || length >= size / 2 && HEADING.matcher(next.text()).matches())) {
                chunks.add(joined(open));
                open.clear();
                length = 0;
            }
            open.add(next);
            length += next.text().length() + 2;
        }
        chunks.add(joined(open));
        return chunks;
    }

    /** Only a paragraph that is too long by itself is cut: between sentences, or failing that between words. */
    private List<Chunk> split(Chunk paragraph, int size) {
        if (paragraph.text().length() <= size) {
            return List.of(paragraph);
        }
        List<Chunk> pieces = new ArrayList<>();
        int start = paragraph.start();
        while (paragraph.end() - start > size) {
            String window = source.text().substring(start, start + size);
            BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ROOT);
            sentences.setText(window);
            int cut = sentences.preceding(size - 1);
            cut = cut > 0 ? cut : window.lastIndexOf(' ');
            cut = cut > 0 ? cut : window.offsetByCodePoints(size, -1);
            pieces.add(piece(start, start + cut));
            start += cut;
        }
        pieces.add(piece(start, paragraph.end()));
        return pieces.stream().filter(piece -> !piece.text().isEmpty()).toList();
    }

    private Chunk piece(int start, int end) {
        return new Chunk(start, end, flat(source.text().substring(start, end)));
    }

    private static Chunk joined(List<Chunk> pieces) {
        return new Chunk(pieces.get(0).start(), pieces.get(pieces.size() - 1).end(),
                pieces.stream().map(Chunk::text).collect(Collectors.joining("\n\n")));
    }
}
