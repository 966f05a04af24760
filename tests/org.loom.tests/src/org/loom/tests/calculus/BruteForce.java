package org.loom.tests.calculus;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Halpern's modified definition, by trying every intervention. Sets of events are bit masks. */
final class BruteForce {
    private BruteForce() {
    }

    /**
     * @param turned from the flipped and the held events, to all that differ from canon
     * @return for each event, its causes
     */
    static List<Set<Integer>> causes(int events, IntBinaryOperator turned) {
        int everyone = (1 << events) - 1;
        int[] undone = new int[everyone + 1];
        for (int flipped = 1; flipped <= everyone; flipped++) {
            for (int held = 0; held <= everyone; held++) {
                if ((held & flipped) == 0) {
                    undone[flipped] |= turned.applyAsInt(flipped, held) & ~flipped;
                }
            }
        }
        return IntStream.range(0, events).mapToObj(effect -> {
            List<Integer> enough = IntStream.rangeClosed(1, everyone).filter(set -> (undone[set] >> effect & 1) == 1)
                    .boxed().toList();
            return enough.stream()
                    .filter(set -> enough.stream().noneMatch(part -> !part.equals(set) && (part & ~set) == 0))
                    .collect(Collectors.toSet());
        }).toList();
    }

    /** Of events named E0, E1 and so on. */
    static int mask(Collection<String> events) {
        return events.stream().mapToInt(event -> 1 << Integer.parseInt(event.substring(1))).sum();
    }

    static IntStream members(int mask) {
        return BitSet.valueOf(new long[] { mask }).stream();
    }
}
