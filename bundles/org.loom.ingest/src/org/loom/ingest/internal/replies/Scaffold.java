package org.loom.ingest.internal.replies;

import java.util.List;
import java.util.Optional;

import org.loom.facts.NodeKind;
import org.loom.llm.Doc;
import org.loom.model.EventKind;

/** The Socratic reading of one chunk. It names the events, so that the three specialists can work side by side. */
public record Scaffold(String who, String what, String where, String when, String why, String how,
        @Doc("In the order that they are told") List<Beat> events, List<Newcomer> newcomers) {

    /** An event. */
    public record Beat(@Doc("Two to four words, such as Oda signs") String name, EventKind kind,
            @Doc("One short sentence in the present tense") String label,
            @Doc("Five to twenty consecutive words of the passage, copied exactly") String quote,
            @Doc("The id of a known event that this only tells again") Optional<String> retells) {
    }

    /** A node that the register lacks. */
    public record Newcomer(String name, Family kind, String description) {
    }

    /** The kinds of node that can turn up late. */
    public enum Family {
        CHARACTER(NodeKind.ENTITY), LOCATION(NodeKind.LOCATION), OBJECT(NodeKind.OBJECT);

        private final NodeKind nodeKind;

        Family(NodeKind nodeKind) {
            this.nodeKind = nodeKind;
        }

        public NodeKind nodeKind() {
            return nodeKind;
        }
    }

    /** The six answers, for the specialists. */
    public String answers() {
        return String.join("\n", "Who: " + who, "What: " + what, "Where: " + where, "When: " + when, "Why: " + why,
                "How: " + how);
    }
}
