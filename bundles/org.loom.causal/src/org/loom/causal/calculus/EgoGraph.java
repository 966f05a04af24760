package org.loom.causal.calculus;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.internal.ego.EgoSlice;
import org.loom.model.EventKind;
import org.loom.model.Status;
import org.loom.story.Moment;
import org.loom.story.Portrait;
import org.loom.story.Story;

/**
 * Rung 1: the part of canon that lies around some nodes at one time. It holds nothing from later.
 *
 * @param focus empty for the whole world
 * @param events those that have happened, in order
 * @param channels those that are open
 */
public record EgoGraph(long time, List<String> focus, int hops, List<Entity> entities, List<Thing> objects,
        List<Place> locations, List<Event> events, List<Pressure> worldTraits, List<Channel> channels,
        List<EgoEdge> edges) {

    /** A character. */
    public record Entity(String id, String name, Status status, @Nullable String location, Map<String, Double> traits,
            List<Portrait.Belief> beliefs) {
    }

    /** An object. One that is owned is where its owner is. */
    public record Thing(String id, String name, @Nullable String location, @Nullable String owner,
            Map<String, String> properties) {
    }

    /** A location. */
    public record Place(String id, String name, Map<String, Double> ambient) {
    }

    /** An event that has happened. */
    public record Event(String id, String name, EventKind kind, long time, List<String> actors, List<String> targets,
            List<String> addressees, @Nullable String content) {
    }

    /** A world trait. */
    public record Pressure(String id, String name, String description, double magnitude) {
    }

    /** An open channel. */
    public record Channel(String id, String name, List<String> participants) {
    }

    /**
     * The graph once everything of a fabula time has happened.
     *
     * @param focus nodes of any family; none for the whole world
     * @throws BadInputException for an unknown name, a focus that is not there at that time, or negative hops
     */
    public static EgoGraph of(Story story, List<String> focus, long time, int hops) {
        return of(story, focus, new Moment(time, Integer.MAX_VALUE), hops);
    }

    /** The same at a moment, which may lie between two events of one time. */
    public static EgoGraph of(Story story, List<String> focus, Moment moment, int hops) {
        return EgoSlice.cut(story, focus, moment, hops);
    }
}
