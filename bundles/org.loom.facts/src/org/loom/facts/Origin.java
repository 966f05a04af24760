package org.loom.facts;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The stretch of a file that states a fact. */
public record Origin(Source source, int offset, int length) {
    public static final Origin NONE = new Origin(Source.NONE, 0, 0);

    private static final Pattern TOKEN = Pattern.compile("(?<comment>//[^\\r\\n]*+|/\\*.*?\\*/)"
            + "|\u201E[^\u201C\u201D\\r\\n]*+[\u201C\u201D]|\u00AB[^\u00BB\\r\\n]*+\u00BB"
            + "|[\"\u201C\u201D](?<text>(?:[^\"\u201D\\\\\\r\\n]++|\\\\.)*+)[\"\u201D]?|`(?<name>[^`\\r\\n]*+)`"
            + "|(?<number>[-+]?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)|[\\p{L}\\p{M}\\p{N}_]++", Pattern.DOTALL);

    public String file() {
        return source.file();
    }

    public int line() {
        return source.line(offset);
    }

    public int column() {
        return source.column(offset);
    }

    /** Narrows to the first mention of a name or keyword, bare or else quoted. With none, stays as it is. */
    public Origin near(String word) {
        return first(token -> word.equals(Names.composed(token.group())) || word.equals(token.group("name")))
                .or(() -> first(token -> word.equals(token.group("text")))).orElse(this);
    }

    /** Narrows to the first mention of a number. With none, stays as it is. */
    public Origin near(double number) {
        return first(token -> token.group("number") != null && Double.parseDouble(token.group()) == number)
                .orElse(this);
    }

    private Optional<Origin> first(Predicate<Matcher> wanted) {
        Matcher token = TOKEN.matcher(source.text()).region(offset, Math.min(offset + length, source.text().length()));
        while (token.find()) {
            if (wanted.test(token)) {
                return Optional.of(new Origin(source, token.start(), token.end() - token.start()));
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return file() + ":" + line() + ":" + column();
    }
}
