package org.loom.facts.internal.form;

import java.util.List;

import org.loom.facts.Names;
import org.loom.facts.NodeKind;

/** The part that a named node plays in a fact, and the families that can play it. */
public enum Role {
    ACTOR("an actor", true, NodeKind.ENTITY, NodeKind.OBJECT),
    SPEAKER("a speaker", true, NodeKind.ENTITY, NodeKind.OBJECT),
    ADDRESSEE("an addressee", true, NodeKind.ENTITY, NodeKind.OBJECT),
    TARGET("the target of an event", true),
    CARRIER("what carries a message", true, NodeKind.CHANNEL),
    PARTICIPANT("a member of a channel", true, NodeKind.ENTITY, NodeKind.OBJECT),
    HOME("the place of a character", true, NodeKind.LOCATION),
    EDGE_END("an end of a causal link", true),
    PATH_END("an end of a path", true, NodeKind.LOCATION),
    PARTNER("a side of a relationship", true, NodeKind.ENTITY),
    EVIDENCE("evidence", true),
    ANCHOR("the moment of an expectation", true, NodeKind.EVENT),
    WAIVED("part of a waiver", false),

    EVENT_TERM("said to happen", true, NodeKind.EVENT),
    TRAIT_TERM("asked for a trait", true, NodeKind.ENTITY, NodeKind.LOCATION),
    MAGNITUDE_TERM("compared with a number", true, NodeKind.WORLD_TRAIT),
    CHARACTER_TERM("the subject of this condition", true, NodeKind.ENTITY),
    PLACED_TERM("at a place", true, NodeKind.ENTITY, NodeKind.OBJECT),
    PLACE_TERM("a place", true, NodeKind.LOCATION),
    OWNED_TERM("owned", true, NodeKind.OBJECT),
    BELIEF_TERM("the subject of a belief", true),
    CHANNEL_TERM("open or severed", true, NodeKind.CHANNEL),
    TRUTH_TERM("true or false", true, NodeKind.EVENT),
    KNOWN_TERM("known", true, NodeKind.EVENT),

    PLACE("a place", false, NodeKind.LOCATION),
    OWNER("an owner", false, NodeKind.ENTITY),
    BARRIER("a barrier", false, NodeKind.OBJECT),
    COUNTERPART("whom a feeling is toward", false, NodeKind.ENTITY),
    LISTENER("a listener on a channel", false, NodeKind.ENTITY, NodeKind.OBJECT),
    TRIGGER("what brings a change about", false, NodeKind.EVENT),
    BELIEF_TARGET("the subject of a belief", false),
    BELIEF_EVENT("what a belief came through", false, NodeKind.EVENT),
    BELIEF_CHANNEL("what a belief came over", false, NodeKind.CHANNEL);

    private final String phrase;
    private final boolean hard;
    private final List<NodeKind> families;

    Role(String phrase, boolean hard, NodeKind... families) {
        this.phrase = phrase;
        this.hard = hard;
        this.families = List.of(families.length == 0 ? NodeKind.values() : families);
    }

    /** Completes "it cannot be". */
    String phrase() {
        return phrase;
    }

    /** Whether the engines need the node. They do without the others, which imported worlds often get wrong. */
    boolean hard() {
        return hard;
    }

    List<NodeKind> families() {
        return families;
    }

    /** Begins the message about a name that is not declared. */
    String nothing() {
        return families.size() == NodeKind.values().length ? "Nothing in this world is"
                : "There is no " + Names.list(families.stream().map(NodeKind::noun).toList(), "or");
    }
}
