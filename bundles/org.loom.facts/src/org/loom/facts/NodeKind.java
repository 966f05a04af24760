package org.loom.facts;

/** The six families of nodes. */
public enum NodeKind {
    LOCATION("LOC_", "location"), OBJECT("OBJ_", "object"), ENTITY("ENT_", "character"), EVENT("EVT_", "event"),
    WORLD_TRAIT("WORLD_", "world trait"), CHANNEL("CHN_", "channel");

    private final String prefix;
    private final String noun;

    NodeKind(String prefix, String noun) {
        this.prefix = prefix;
        this.noun = noun;
    }

    /** What ids of this family begin with in JSON. */
    public String prefix() {
        return prefix;
    }

    /** What an author calls it. */
    public String noun() {
        return noun;
    }

    /** The noun with "a" or "an". */
    public String withArticle() {
        return (this == OBJECT || this == EVENT ? "an " : "a ") + noun;
    }
}
