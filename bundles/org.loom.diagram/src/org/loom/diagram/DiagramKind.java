package org.loom.diagram;

import java.util.Locale;

/** The four ways to draw a world. */
public enum DiagramKind {
    /** Events by fabula time, with their causes and consequences. */
    CAUSAL("Causes and consequences"),
    /** Characters, how they stand toward each other, and their channels. */
    SOCIAL("Relationships"),
    /** Places, the paths between them, and who and what is where. */
    SPATIAL("Places"),
    /** When each event happens, against when it is told. */
    TIMELINE("Time and telling");

    private final String heading;

    DiagramKind(String heading) {
        this.heading = heading;
    }

    public String heading() {
        return heading;
    }

    /** Its name on the command line and in files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean showsEvents() {
        return this == CAUSAL || this == TIMELINE;
    }

    /** Whether an author can place its nodes. In the timeline, a place is a fact. */
    public boolean isPlaceable() {
        return this != TIMELINE;
    }
}
