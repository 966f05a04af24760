package org.loom.api.operations;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.facts.ObjectFact;
import org.loom.model.Axis;
import org.loom.model.Status;
import org.loom.story.Moment;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Reconstructs the state of a character. */
public final class States {

    /**
     * A character at one moment.
     *
     * @param time null for the end of the story
     */
    public record State(String id, String name, @Nullable Long time, Status status, @Nullable String location,
            Map<String, Double> traits, List<Portrait.Belief> beliefs, List<Stance> relationships,
            List<String> owns) {
    }

    /** One axis of how the character stands toward another. */
    public record Stance(String toward, Axis axis, double value) {
    }

    private States() {
    }

    /**
     * @param at a fabula time, or an event (just after it); null for the end of the story
     */
    public static State of(World world, String entity, @Nullable String at) {
        Story story = world.story();
        String id = story.entity(entity).id();
        Moment moment = at == null ? Moment.END : moment(story, at);
        StoryState state = story.at(moment);
        Portrait portrait = Portrait.of(state.entity(id));
        List<Stance> stances = story.histories().axes().keySet().stream().filter(key -> key.source().equals(id))
                .map(key -> new Stance(key.target(), key.axis(), state.axis(key))).toList();
        List<String> owns = story.facts().objects().stream().map(ObjectFact::id)
                .filter(object -> id.equals(state.object(object).owner())).toList();
        return new State(id, story.name(id), at == null ? null : Long.valueOf(moment.time()), portrait.status(),
                portrait.location(), portrait.traits(), portrait.beliefs(), stances, owns);
    }

    /** What users mean by a time: the close of a fabula time, or just after the event that they name. */
    public static Moment moment(Story story, String at) {
        if (!at.matches("[-+]?[0-9.,]+")) {
            return story.chronology().after(story.event(at));
        }
        try {
            return new Moment(Long.parseLong(at), Integer.MAX_VALUE);
        } catch (NumberFormatException notWhole) {
            throw new BadInputException("A time is a whole number or the name of an event, not " + at + ".", notWhole);
        }
    }
}
