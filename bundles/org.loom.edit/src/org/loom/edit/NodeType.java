package org.loom.edit;

import java.util.Locale;

import org.loom.facts.NodeKind;

/** What can be created. */
public enum NodeType {
    CHOICE("choice", NodeKind.EVENT), OUTCOME("outcome", NodeKind.EVENT), REVELATION("revelation", NodeKind.EVENT),
    UTTERANCE("utterance", NodeKind.EVENT), POSSIBLE_EVENT("possible choice", NodeKind.EVENT),
    CHARACTER("entity", NodeKind.ENTITY), OBJECT("object", NodeKind.OBJECT), LOCATION("location", NodeKind.LOCATION),
    CHANNEL("channel", NodeKind.CHANNEL), WORLD_TRAIT("world trait", NodeKind.WORLD_TRAIT);

    private final String keyword;
    private final NodeKind family;

    NodeType(String keyword, NodeKind family) {
        this.keyword = keyword;
        this.family = family;
    }

    /** The words that begin its declaration. */
    public String keyword() {
        return keyword;
    }

    public NodeKind family() {
        return family;
    }

    /** What an author calls it. */
    public String noun() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
