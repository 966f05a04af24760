package org.loom.api.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.loom.api.operations.Cursor;
import org.loom.facts.EntityFact;
import org.loom.facts.NodeFact;
import org.loom.facts.WorldTraitFact;
import org.loom.narrative.Scores;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * Trajectories of traits or relationships.
 *
 * @param curves each with its value before the story, and then after each event; those that change come first
 */
public record Evolution(Strip strip, List<Curve> curves) {
    /** What to plot. */
    public record Topic(String label, Kind kind, String trait) {
        public static final Topic TRAITS = new Topic("Traits", Kind.TRAITS, "");
        public static final Topic RELATIONSHIPS = new Topic("Relationships", Kind.RELATIONSHIPS, "");
    }

    /** One character's traits or relationships, one trait of everyone, or the world traits. */
    public enum Kind {
        TRAITS, RELATIONSHIPS, EVERYONE, WORLD
    }

    private record Reading(String node, String name, ToDoubleFunction<StoryState> value) {
    }

    public static List<Topic> topics(Story story, String character) {
        List<Topic> topics = new ArrayList<>(List.of(Topic.TRAITS, Topic.RELATIONSHIPS));
        traits(story, character).forEach(trait -> topics.add(new Topic("Everyone's " + trait, Kind.EVERYONE, trait)));
        if (!story.facts().worldTraits().isEmpty()) {
            topics.add(new Topic("World traits", Kind.WORLD, ""));
        }
        return topics;
    }

    /** The character to show when none was chosen: the one who is most in the story. */
    public static Optional<String> lead(Story story) {
        return Stream.concat(Scores.defaultCast(story).stream(), story.facts().entities().stream().map(EntityFact::id))
                .findFirst();
    }

    /** The story is a branch of canon, or canon itself. */
    public static Evolution of(Story canon, Story story, Cursor cursor, String character, Topic topic) {
        Strip strip = Strip.asTheyHappen(canon, story, cursor);
        List<StoryState> shown = states(story, strip);
        List<StoryState> written = story == canon ? List.of() : states(canon, strip);
        return new Evolution(strip, readings(story, character, topic).map(reading -> new Curve(reading.node(),
                reading.name(), values(shown, reading),
                canon.find(reading.node()).map(NodeFact::family).equals(story.find(reading.node())
                        .map(NodeFact::family)) ? values(written, reading) : List.of()))
                .sorted(Comparator.comparing(curve -> !curve.changes())).toList());
    }

    /** The traits that a character has at some time. */
    static Set<String> traits(Story story, String character) {
        Set<String> traits = new LinkedHashSet<>(story.entity(character).traits().keySet());
        story.entity(character).timeline().forEach(change -> traits.addAll(change.entity().traits().keySet()));
        return traits;
    }

    private static Stream<Reading> readings(Story story, String character, Topic topic) {
        return switch (topic.kind()) {
            case TRAITS -> traits(story, character).stream()
                    .map(trait -> new Reading(character, trait, state -> state.entity(character).trait(trait)));
            case RELATIONSHIPS -> story.histories().axes().keySet().stream()
                    .filter(key -> key.source().equals(character))
                    .map(key -> new Reading(character, Words.stance(story, key), state -> state.axis(key)));
            case EVERYONE -> story.facts().entities().stream().map(EntityFact::id)
                    .filter(id -> traits(story, id).contains(topic.trait()))
                    .map(id -> new Reading(id, story.name(id), state -> state.entity(id).trait(topic.trait())));
            case WORLD -> story.facts().worldTraits().stream().map(WorldTraitFact::id)
                    .map(id -> new Reading(id, story.name(id), state -> state.worldTrait(id).magnitude().value()));
        };
    }

    private static List<StoryState> states(Story story, Strip strip) {
        return Stream.concat(Stream.of(Cursor.START), strip.stops().stream().map(stop -> Cursor.after(stop.event())))
                .map(cursor -> story.at(cursor.moment(story))).toList();
    }

    private static List<Double> values(List<StoryState> states, Reading reading) {
        return states.stream().mapToDouble(reading.value()).boxed().toList();
    }
}
