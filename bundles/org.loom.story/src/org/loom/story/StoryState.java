package org.loom.story;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisKey;
import org.loom.model.Truth;

/** The whole world at one moment, in canon or in a branch. */
public interface StoryState {

    /** The fabula time. */
    long time();

    EntityState entity(String id);

    ObjectState object(String id);

    WorldTraitState worldTrait(String id);

    /** 0 for an axis that nothing has set. */
    double axis(AxisKey key);

    /** 0 for an ambient value that the place does not have. */
    double ambient(String location, String name);

    boolean isOpen(String channel);

    /** Whether the event is part of this story, before or after this moment. */
    boolean occurs(String event);

    @Nullable
    Truth truth(String event);
}
