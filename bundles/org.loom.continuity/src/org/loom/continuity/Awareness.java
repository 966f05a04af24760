package org.loom.continuity;

import java.util.List;
import java.util.Optional;

/**
 * What one character, or the reader, knows of one event at one point.
 *
 * @param id the event, or the other node that was asked about
 * @param how everything that bears on it, earliest first
 */
public record Awareness(String id, Verdict verdict, List<Learning> how) {

    /** The short answer. */
    public enum Verdict {
        KNOWS("knows of"),
        /** Has heard only lies about it, or has come to hold a false belief about it. */
        MISLED("is misled about"),
        UNAWARE("does not know of");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        /** What stands between the knower and the event in a sentence. */
        public String words() {
            return words;
        }
    }

    public Awareness {
        how = List.copyOf(how);
    }

    public boolean knows() {
        return verdict == Verdict.KNOWS;
    }

    /** What the verdict rests on: the first true way of knowing, or the last falsehood. */
    public Optional<Learning> ground() {
        return knows() ? how.stream().filter(Learning::truthful).findFirst()
                : how.stream().filter(learning -> !learning.truthful()).reduce((first, second) -> second);
    }

    /** For a cell of a table: "took part", "overheard", "misled", or nothing. */
    public String words() {
        return verdict == Verdict.MISLED ? "misled" : ground().map(learning -> learning.way().words()).orElse("");
    }
}
