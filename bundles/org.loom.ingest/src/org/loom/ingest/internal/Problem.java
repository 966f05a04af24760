package org.loom.ingest.internal;

import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Finding;
import org.loom.ingest.internal.draft.Draft.Clause;
import org.loom.ingest.internal.draft.Sheet;

/** Something wrong with a draft, which the model may put right. */
sealed interface Problem {

    /** The declaration that it is in. */
    String owner();

    /** As the model is told it, with the actions that it may take. */
    String words();

    /** A name that the register lacks. Until it is resolved, what it stood in is left out. */
    record Unresolved(Sheet.Unknown unknown) implements Problem {
        @Override
        public String owner() {
            return unknown.owner();
        }

        String what() {
            return Names.string(unknown.name()) + (owner().isEmpty() ? "" : " in " + owner());
        }

        String kinds() {
            return unknown.kinds().size() > 2 ? "node"
                    : Names.list(unknown.kinds().stream().map(NodeKind::noun).toList(), "or");
        }

        @Override
        public String words() {
            return what() + " is no known " + kinds() + ". Actions: means, declare, drop.";
        }
    }

    /** A fault of form, or a dead character who acts. */
    record Found(Finding finding, Clause clause) implements Problem {
        @Override
        public String owner() {
            return clause.owner();
        }

        String what() {
            return "\"" + clause.text() + "\"" + (owner().isEmpty() ? "" : " from " + owner());
        }

        @Override
        public String words() {
            return finding.message() + " The clause is " + what() + ". Actions: drop, move_before"
                    + (finding.isError() ? "." : ", accept.");
        }
    }
}
