package org.loom.facts;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.apache.commons.text.similarity.LevenshteinDistance;

/** Spelling of names: quoting them, turning them into words, and finding near misses. */
@Internal
public final class Names {
    /** The same ranges as the grammar's LETTER. */
    private static final String LETTER = "a-zA-Z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF\\u200C\\u200D"
            + "\\u2C00-\\u2DFF\\u3005-\\u3007\\u3040-\\uFDFF\\uFE70-\\uFEFE\\uFF21-\\uFFDC\\x{10000}-\\x{10FFFF}";
    private static final Pattern PLAIN = Pattern.compile("[" + LETTER + "][0-9" + LETTER + "]*");
    private static final Set<String> RESERVED = Set.of("not", "true", "false", "nobody", "nowhere", "reader");
    private static final Pattern PREFIX = Pattern.compile("^(?:ENT|EVT|LOC|OBJ|CHN|WORLD)_(?=.)");
    private static final Pattern WORD_BREAK = Pattern.compile("_+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})");
    private static final int SUGGESTIONS = 3;
    private static final char FIRST_ACCENT = '\u0300';

    private Names() {
    }

    /** Whether the name can stand in a {@code .loom} file as it is. */
    public static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches() && !RESERVED.contains(name);
    }

    /** The name in Unicode's form C. Some systems store a letter and its accent apart, and mean the same name. */
    public static String composed(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) >= FIRST_ACCENT) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** The name as it is written in a {@code .loom} file. */
    public static String quoted(String name) {
        return isPlain(name) ? name : escaped(name, '`');
    }

    /** A text as it is written in a {@code .loom} file. */
    public static String string(String text) {
        return escaped(text, '"');
    }

    private static String escaped(String text, char quote) {
        StringBuilder out = new StringBuilder().append(quote);
        text.codePoints().forEach(c -> {
            if (c == quote || c == '\\') {
                out.append('\\').appendCodePoint(c);
            } else if (c == '\n' || c == '\t' || c == '\r') {
                out.append(c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r");
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xFFFF) {
                out.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append(quote).toString();
    }

    /** A label for a node that has none: "Toll House" for TollHouse or LOC_TOLL_HOUSE. */
    public static String words(String id) {
        String bare = withoutPrefix(id);
        boolean shouted = bare.contains("_") || !bare.equals(id);
        String words = WORD_BREAK.splitAsStream(bare).filter(word -> !word.isEmpty())
                .map(word -> shouted && word.equals(word.toUpperCase(Locale.ROOT)) ? capitalised(word) : word)
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? id : words;
    }

    private static String capitalised(String word) {
        int rest = word.offsetByCodePoints(0, 1);
        return word.substring(0, rest) + word.substring(rest).toLowerCase(Locale.ROOT);
    }

    /** The id without the prefix that gives its family in JSON. */
    public static String withoutPrefix(String id) {
        return PREFIX.matcher(id).replaceFirst("");
    }

    /** Up to three candidates that the author may have meant, the likeliest first. */
    public static List<String> nearest(String name, Collection<String> candidates) {
        String wanted = folded(composed(name));
        int limit = Math.max(1, Math.min(4, (wanted.length() + 2) / 3));
        LevenshteinDistance distance = new LevenshteinDistance(limit);
        Map<String, Integer> near = new LinkedHashMap<>();
        for (String candidate : candidates) {
            String other = folded(candidate);
            int edits = distance.apply(wanted, other);
            if (edits >= 0 && edits < wanted.length()) {
                near.put(candidate, edits);
            } else if (Math.min(wanted.length(), other.length()) > 2
                    && (other.contains(wanted) || wanted.contains(other))) {
                near.put(candidate, limit + Math.abs(other.length() - wanted.length()));
            }
        }
        return near.entrySet().stream().sorted(Map.Entry.comparingByValue()).limit(SUGGESTIONS).map(Map.Entry::getKey)
                .toList();
    }

    /** " Did you mean A or B?", or nothing when no candidate is near. */
    public static String suggestion(String name, Collection<String> candidates) {
        List<String> near = nearest(name, candidates);
        return near.isEmpty() ? "" : " Did you mean " + list(near, "or") + "?";
    }

    /** "A", "A and B", "A, B and C". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1 ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    private static String folded(String name) {
        return withoutPrefix(name).replace("_", "").toLowerCase(Locale.ROOT);
    }
}
