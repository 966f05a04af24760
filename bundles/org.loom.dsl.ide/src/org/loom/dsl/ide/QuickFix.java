package org.loom.dsl.ide;

import java.util.List;

/** One way to mend a finding. */
public record QuickFix(String label, List<TextEdit> edits) {

    public QuickFix {
        edits = List.copyOf(edits);
    }
}
