package org.loom.diagram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.commons.text.translate.AggregateTranslator;
import org.apache.commons.text.translate.CharSequenceTranslator;
import org.apache.commons.text.translate.LookupTranslator;
import org.apache.commons.text.translate.UnicodeUnescaper;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Source;

/** The format of the side file. */
final class PositionsText {
    private static final int VERSION = 1;
    private static final Pattern HEADER = Pattern.compile("loom-layout\\s+(\\d{1,9})");
    private static final Pattern ENTRY = Pattern.compile(
            "(`(?:[^`\\\\]|\\\\[`\\\\ntr]|\\\\u\\p{XDigit}{4})*+`|[^`\\s]++)\\s++(-?\\d{1,7})\\s++(-?\\d{1,7})");
    private static final CharSequenceTranslator UNESCAPE = new AggregateTranslator(new LookupTranslator(
            Map.of("\\\\", "\\", "\\`", "`", "\\n", "\n", "\\t", "\t", "\\r", "\r")), new UnicodeUnescaper());

    private PositionsText() {
    }

    static String write(Positions positions) {
        StringBuilder text = new StringBuilder("loom-layout " + VERSION + "\n");
        new TreeMap<>(positions.spots()).forEach((kind, spots) -> {
            text.append("\n[").append(kind.word()).append("]\n");
            new TreeMap<>(spots).forEach((name, spot) -> text.append(Names.quoted(name)).append(' ')
                    .append(Math.round(spot.x())).append(' ').append(Math.round(spot.y())).append('\n'));
        });
        return text.toString();
    }

    static Positions read(Source source) {
        Map<DiagramKind, Map<String, Spot>> all = new HashMap<>();
        Map<String, Spot> section = null;
        boolean begun = false;
        List<String> lines = source.text().lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String place = source.file() + ":" + (i + 1) + ": ";
            if (line.isEmpty()) {
                continue;
            }
            Matcher entry = ENTRY.matcher(line);
            if (!begun) {
                checkHeader(line, place);
                begun = true;
            } else if (line.startsWith("[")) {
                section = all.computeIfAbsent(kind(line, place), unseen -> new HashMap<>());
            } else if (section == null || !entry.matches()) {
                throw new BadInputException(place + (section == null ? "expected a diagram, such as [causal]."
                        : "expected a name and two whole numbers of at most 7 digits, such as: Oda 120 40"));
            } else {
                String name = entry.group(1);
                section.put(name.startsWith("`") ? UNESCAPE.translate(name.substring(1, name.length() - 1)) : name,
                        new Spot(Integer.parseInt(entry.group(2)), Integer.parseInt(entry.group(3))));
            }
        }
        return new Positions(all);
    }

    private static void checkHeader(String line, String place) {
        Matcher header = HEADER.matcher(line);
        if (!header.matches()) {
            throw new BadInputException(place + "a file of positions begins with \"loom-layout " + VERSION + "\".");
        } else if (Integer.parseInt(header.group(1)) != VERSION) {
            throw new BadInputException(place + "these positions are in format " + header.group(1)
                    + ", and this version of Loom reads format " + VERSION + ".");
        }
    }

    private static DiagramKind kind(String line, String place) {
        return Arrays.stream(DiagramKind.values()).filter(DiagramKind::isPlaceable)
                .filter(kind -> line.equals("[" + kind.word() + "]")).findFirst()
                .orElseThrow(() -> new BadInputException(place + "expected [causal], [social] or [spatial]."));
    }
}
