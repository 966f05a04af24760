package org.loom.llm;

/** Hears of progress and says when to stop. Its methods are called from any thread. */
public interface Monitor {
    /** Hears nothing, and never cancels. */
    Monitor NONE = new Monitor() {
    };

    /** Once true, the work ends soon with a {@link java.util.concurrent.CancellationException}. */
    default boolean cancelled() {
        return false;
    }

    /** Of {@code total} steps of some stage of the work, {@code done} are finished. By default that is a note. */
    default void progress(String stage, int done, int total) {
        note(total > 1 ? stage + ": " + done + " of " + total : stage);
    }

    /** Something that explains a delay, such as a retry. */
    default void note(String text) {
        // Listening is optional.
    }
}
