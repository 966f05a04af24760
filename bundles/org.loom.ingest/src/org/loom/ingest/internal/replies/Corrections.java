package org.loom.ingest.internal.replies;

import java.util.List;
import java.util.Optional;

import org.loom.llm.Doc;

/** The reply of a round of repair. */
public record Corrections(List<Fix> fixes) {

    /** The answer to one problem. */
    public record Fix(@Doc("The problem's number") int problem, Action action,
            @Doc("For means and move_before an id; for declare a kind; for accept the reason") Optional<String> value) {
    }

    /** All that the model can do to a draft. */
    public enum Action { MEANS, DECLARE, DROP, MOVE_BEFORE, ACCEPT }
}
