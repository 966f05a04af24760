package org.loom.continuity;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One way in which someone came to know of an event, or was misled about it.
 *
 * @param at the fabula time; for the reader, the telling index
 * @param through the event in which they learned it; null for a belief that names none
 * @param from who spoke
 * @param channel over which it came; null if face to face
 * @param truthful false for a lie or a false belief
 * @param text the words that were said, or the belief
 */
public record Learning(Way way, long at, @Nullable String through, @Nullable String from, @Nullable String channel,
        boolean truthful, @Nullable String text) {

    /** How knowledge comes. */
    public enum Way {
        /** Did it, said it, or had it done to them. */
        TOOK_PART("took part"),
        /** Was awake at its stated place. */
        PRESENT("was present"),
        /** Was addressed. */
        TOLD("was told"),
        /** Heard words that were meant for others. */
        OVERHEARD("overheard"),
        /** Was in a revelation that it caused. */
        FOUND_OUT("found out"),
        /** Holds a belief about it. */
        BELIEVES("believes"),
        /** Gave a true account of it, with no other way of knowing on record. */
        SPOKE("spoke of it"),
        /** The reader was shown the event itself. */
        READ("read it");

        private final String words;

        Way(String words) {
            this.words = words;
        }

        /** In a few words, for a table. */
        public String words() {
            return words;
        }
    }

    /** As the rest of a sentence about the knower: "was told falsely by Bram over Tube in BramLies". */
    public String words() {
        boolean heard = way == Way.TOLD || way == Way.OVERHEARD;
        StringBuilder words = new StringBuilder(way.words());
        if (!truthful) {
            words.append(way == Way.OVERHEARD ? " a falsehood" : " falsely");
        }
        if (heard) {
            words.append(from == null ? "" : (way == Way.TOLD ? " by " : " from ") + from)
                    .append(channel == null ? "" : " over " + channel);
        }
        if (through != null && way != Way.TOOK_PART && way != Way.PRESENT && way != Way.READ) {
            words.append(way == Way.BELIEVES ? " since " : " in ").append(through);
        }
        return words.toString();
    }

    /** {@link #words()}, and then what was said or is believed. */
    public String quoting() {
        return words() + (text == null ? "" : ": \"" + text + "\"");
    }
}
