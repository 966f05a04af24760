package org.loom.narrative;

/** The order in which the reader meets the events. */
public enum ScoreAxis {
    /** As the author tells them. An anchor is a telling index. */
    SYUZHET,
    /** As they happen. An anchor is a fabula time. */
    FABULA
}
