package org.loom.ui.views.internal.chart;

/** Something to draw. It is drawn off the UI thread, so it holds only immutable data. */
public interface Picture {
    void draw(Sketch sketch);

    /** With less room than this, the picture scrolls. */
    default int leastWidth() {
        return 0;
    }

    default int leastHeight() {
        return 0;
    }
}
