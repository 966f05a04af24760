package org.loom.story;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisKey;
import org.loom.facts.LocationFact;
import org.loom.model.Truth;

/** Canon at one moment. */
record CanonState(Story story, Moment moment) implements StoryState {

    @Override
    public long time() {
        // Time 0 means "before the story": what is dated 0 is there from the start.
        return moment.equals(Moment.START) ? Math.min(0, story.chronology().start()) : moment.time();
    }

    @Override
    public EntityState entity(String id) {
        return story.histories().entity(id).at(moment).asOf(time());
    }

    @Override
    public ObjectState object(String id) {
        return story.histories().object(id).at(moment);
    }

    @Override
    public WorldTraitState worldTrait(String id) {
        return story.histories().worldTrait(id).at(moment);
    }

    @Override
    public double axis(AxisKey key) {
        return story.histories().axisAt(key, moment);
    }

    @Override
    public double ambient(String location, String name) {
        LocationFact.Ambient ambient = story.location(location).ambients().get(name);
        return ambient == null ? 0 : ambient.value();
    }

    @Override
    public boolean isOpen(String channel) {
        return story.channel(channel).openAt(time());
    }

    @Override
    public boolean occurs(String event) {
        return !story.event(event).possible();
    }

    @Override
    public @Nullable Truth truth(String event) {
        return story.event(event).speech().truth();
    }
}
