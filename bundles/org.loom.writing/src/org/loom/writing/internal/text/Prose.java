package org.loom.writing.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.writing.Span;

/** A text in which quotes can be found, however a model has straightened their marks or rewrapped their lines. */
public final class Prose {
    /** Scripts that put no space between words count a word for each character. */
    private static final Pattern WORD = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]"
            + "|[\\p{L}\\p{N}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]++");
    private static final String JOINERS = "'\u2019-";

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final List<String> keys;

    /** A run of letters and digits, in lower case. */
    private record Token(String key, int start, int end) {
    }

    public Prose(String text) {
        this.text = text;
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            tokens.add(new Token(Normalizer.normalize(word.group(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT),
                    word.start(), word.end()));
        }
        keys = tokens.stream().map(Token::key).toList();
    }

    public String text() {
        return text;
    }

    /** Its runs of letters and digits, in lower case. */
    public List<String> keys() {
        return keys;
    }

    /** Where each word begins. "Banquo's" and "half-lit" are one word each. */
    public List<Integer> wordStarts() {
        return IntStream.range(0, tokens.size()).filter(index -> index == 0
                || tokens.get(index).start() != tokens.get(index - 1).end() + 1
                || JOINERS.indexOf(text.charAt(tokens.get(index - 1).end())) < 0)
                .mapToObj(index -> tokens.get(index).start()).toList();
    }

    /** The first place with the quote's words, whatever their case and whatever stands between them. */
    public Optional<Span> find(String quote) {
        List<String> wanted = new Prose(quote).keys;
        int index = wanted.isEmpty() ? -1 : Collections.indexOfSubList(keys, wanted);
        if (index < 0) {
            return Optional.empty();
        }
        // The quote's own stops and marks are kept where it has them right.
        int exact = text.indexOf(quote.strip(), Math.max(0, tokens.get(index).start() - quote.length()));
        return Optional.of(exact >= 0 && exact <= tokens.get(index).start()
                && exact + quote.strip().length() > tokens.get(index).start()
                        ? span(exact, exact + quote.strip().length())
                        : span(tokens.get(index).start(), tokens.get(index + wanted.size() - 1).end()));
    }

    public Span whole() {
        return span(0, text.length());
    }

    public Span span(int start, int end) {
        String[] lines = text.substring(0, start).split("\r\n?|\n", -1);
        return new Span(start, end, lines.length, lines[lines.length - 1].length() + 1);
    }

    public String at(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** The text in parts of at most about so many characters, cut between paragraphs where there are any. */
    public List<String> parts(int size) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        // The last part may run over, so that it is never a mere closing line.
        while (text.length() - start > size + size / 4) {
            int from = start;
            String next = text.substring(from, from + size);
            start += Stream.of("\n\n", "\n\r\n", ". ", "\u3002", "\n", " ")
                    .filter(gap -> next.lastIndexOf(gap) > size / 2)
                    .map(gap -> next.lastIndexOf(gap) + gap.length()).findFirst()
                    .orElse(Character.isHighSurrogate(next.charAt(size - 1)) ? size - 1 : size);
            parts.add(text.substring(from, start));
        }
        parts.add(text.substring(start));
        return parts.stream().filter(part -> WORD.matcher(part).find()).toList();
    }
}
