package org.loom.facts;

import java.util.List;

/** A node of the story graph. */
public sealed interface NodeFact permits LocationFact, ObjectFact, EntityFact, EventFact, WorldTraitFact, ChannelFact {
    String id();

    /** The JSON name, or for an event its description. */
    String label();

    NodeKind family();

    List<WaiverFact> waivers();

    Meta meta();

    /** The recorded changes, in file order. Only characters, objects and world traits have any. */
    default List<SnapshotFact> timeline() {
        return List.of();
    }

    /** Where its name is declared. */
    default Origin nameOrigin() {
        return meta().origin().near(id());
    }
}
