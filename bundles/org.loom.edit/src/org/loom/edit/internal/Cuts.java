package org.loom.edit.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import org.loom.facts.Origin;
import org.loom.facts.Source;

/** What is to be removed from one file. */
final class Cuts {
    private final Source source;
    private final String text;
    private final BitSet cut = new BitSet();

    Cuts(Source source) {
        this.source = source;
        text = source.text();
    }

    void add(Origin span) {
        cut.set(span.offset(), Spans.end(span));
    }

    /** Whether the span goes anyway. For an empty one: whether it lies inside what goes. */
    boolean covers(Origin span) {
        return span.length() > 0 ? cut.nextClearBit(span.offset()) >= Spans.end(span)
                : span.offset() > 0 && cut.get(span.offset() - 1) && cut.get(span.offset());
    }

    boolean leavesBlank(int start, int end) {
        return IntStream.range(start, end).allMatch(at -> cut.get(at) || Character.isWhitespace(text.charAt(at)));
    }

    /** The cuts, each widened over the spaces or the lines that would be left over. */
    List<Origin> tidied() {
        BitSet wide = new BitSet();
        BitSet lines = new BitSet();
        for (int start = cut.nextSetBit(0), end; start >= 0; start = cut.nextSetBit(end)) {
            end = cut.nextClearBit(start);
            while (cut.get(Spans.on(text, end))) {
                end = cut.nextClearBit(Spans.on(text, end));
            }
            int before = Spans.back(text, start);
            int after = Spans.on(text, end);
            if (Spans.startsLine(text, before) && Spans.endsLine(text, after)) {
                lines.set(before, Spans.nextLine(text, after));
            } else if (Spans.endsLine(text, after)) {
                wide.set(before, after);
            } else if (Spans.startsLine(text, before) || "{(".indexOf(text.charAt(before - 1)) >= 0) {
                wide.set(start, after);
            } else {
                wide.set(after == end && ",)".indexOf(text.charAt(end)) < 0 ? start : before, end);
            }
        }
        for (Origin run : runs(lines)) {
            wide.set(run.offset(), Spans.end(run));
            closeUp(run, wide);
        }
        return runs(wide);
    }

    /** Lines that stood between two empty ones take one of those along. */
    private void closeUp(Origin lines, BitSet wide) {
        int end = Spans.end(lines);
        int previous = Spans.previousLine(text, lines.offset());
        if ((lines.offset() == 0 || Spans.isBlankLine(text, previous)) && Spans.isBlankLine(text, end)) {
            if (end < text.length()) {
                wide.set(end, Spans.nextLine(text, end));
            } else {
                int start = wide.previousClearBit(end - 1) + 1;
                wide.set(Spans.previousLine(text, start), start);
            }
        }
    }

    private List<Origin> runs(BitSet bits) {
        List<Origin> runs = new ArrayList<>();
        for (int start = bits.nextSetBit(0); start >= 0; start = bits.nextSetBit(bits.nextClearBit(start))) {
            runs.add(Spans.of(source, start, bits.nextClearBit(start)));
        }
        return runs;
    }
}
