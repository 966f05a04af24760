package org.loom.diagram;

import org.loom.model.Modality;

/** What a line between two nodes can stand for. Each comment gives the clause, for a source S and a target T. */
public enum ConnectionKind {
    /** {@code because S}, in the event T. */
    CAUSE("cause"),
    /** {@code needs S}, in the event T. */
    NEED("need"),
    /** The event S, named in the {@code when} of the event T. */
    CONDITION("condition"),
    /** {@code then T ...} or {@code pushes T}, in the event S. */
    CONSEQUENCE("consequence"),
    /** {@code then T.fear toward ...} or {@code shifts T.fear toward ...}, in the event S. */
    SHIFT("shift of a relationship"),
    /** {@code link S sways T}. */
    SWAY("sway"),
    /** {@code toward T}, in the character S. */
    RELATIONSHIP("relationship"),
    /** {@code between T}, in the channel S. */
    MEMBER("membership"),
    /** {@code path S <-> T} or {@code path S -> T}. */
    PATH("path");

    private final String noun;

    ConnectionKind(String noun) {
        this.noun = noun;
    }

    public static ConnectionKind of(Modality modality) {
        return switch (modality) {
            case CHAIN_REACTION -> CAUSE;
            case AFFORDANCE_GATE -> NEED;
            case MUTATION -> CONSEQUENCE;
            case MUTATION_SOCIAL -> SHIFT;
            case AMBIENT_PROPAGATION -> SWAY;
        };
    }

    /** What an author calls it. */
    public String noun() {
        return noun;
    }
}
