package org.loom.writing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.loom.llm.Doc;
import org.loom.llm.Range;

/**
 * What a piece of prose says, in the world's terms, each claim with the words that make it. A model or an agent
 * extracts claims, and judges nothing. Ids are those of the catalogue.
 */
public record Claims(
        @Doc("Every event that the prose shows, recalls, reports or imagines.") List<Event> events,
        @Doc("The condition and place of each character who appears or is spoken of by the narrator.")
        List<State> states,
        @Doc("Where the narrator gives one catalogued event as the reason for another.") List<Cause> causes,
        @Doc("Where a character knows or learns of a catalogued event that the scene does not show them.")
        List<Knowing> knowledge,
        @Doc("How strongly a character shows one of their catalogued traits.") List<Trait> traits,
        @Doc("Where the narrator vouches for a catalogued utterance, or calls it false.") List<Vouching> vouchings,
        @Doc("Quotes in which the narrator speaks of the story as a story, a version or a simulation.")
        List<String> asides,
        @Doc("How the narrator speaks.") Optional<Voice> voice) {

    private static final String QUOTE = "Words copied exactly from the prose, a sentence at most.";

    /** How the prose presents an event. */
    public enum Mode { SHOWN, RECALLED, SAID, IMAGINED, DENIED }

    /** What state a character is in. */
    public enum Condition { ALIVE, INJURED, ILL, UNCONSCIOUS, DEAD }

    /** Grammatical person. */
    public enum Person { FIRST, SECOND, THIRD }

    /** Grammatical tense. */
    public enum Tense { PAST, PRESENT }

    /** Broad kinds of text. */
    public enum Layout { NARRATIVE, SCRIPT, VERSE, EXPOSITION }

    /** Something that happens. */
    public record Event(@Doc(QUOTE) String quote, @Doc("What happens, in a short clause.") String summary,
            @Doc("shown: it happens in the scene. recalled: the narrator states or takes for granted that it happens "
                    + "at another time. said: only a character says so. imagined: it is dreamt, feared, planned or "
                    + "supposed. denied: the narrator states that it does not happen.") Mode mode,
            @Doc("The id of the catalogued event that this is, if it is one.") Optional<String> event,
            @Doc("True for a gesture, small talk or scenery, on which nothing later could turn.")
            Optional<Boolean> incidental,
            @Doc("Ids of those who do it, or who speak.") List<String> actors,
            @Doc("Ids of those to whom it is done or said.") List<String> targets,
            @Doc("Ids of the objects that the actors hold or use.") List<String> objects,
            @Doc("The id of its place, if the prose gives it.") Optional<String> place,
            @Doc("The id of the channel over which it is said, if any.") Optional<String> channel) {

        /** Whether the story could turn on it, though the world has no such event. */
        public boolean isNew() {
            return event.isEmpty() && !incidental.orElse(false);
        }
    }

    /** How and where a character is. */
    public record State(@Doc(QUOTE) String quote, String character,
            @Doc("A ghost, a corpse or a grave means dead.") Optional<Condition> condition, Optional<String> place) {
    }

    /** One event leads to another. */
    public record Cause(@Doc(QUOTE) String quote, String cause, String effect,
            @Doc("True if the prose says that without the cause there would have been no effect.")
            Optional<Boolean> butFor) {
    }

    /** A character knows of an event. A guess or a fear is not knowledge. */
    public record Knowing(@Doc(QUOTE) String quote, String character, String event) {
    }

    /** A character shows a trait. */
    public record Trait(@Doc(QUOTE) String quote, String character, String trait,
            @Doc("0: none at all. 0.5: moderate. 1: consumed by it.") @Range double value) {
    }

    /** The narrator takes a stand on what someone says. */
    public record Vouching(@Doc(QUOTE) String quote, String utterance,
            @Doc("True if it is given as true.") boolean holds) {
    }

    /** The narrator's voice, with a sentence that is typical of it. */
    public record Voice(@Doc(QUOTE) String quote, Person person, Tense tense, Layout layout) {
    }

    /** The claims of several parts of one text. */
    public static Claims join(List<Claims> parts) {
        return new Claims(all(parts, Claims::events), all(parts, Claims::states), all(parts, Claims::causes),
                all(parts, Claims::knowledge), all(parts, Claims::traits), all(parts, Claims::vouchings),
                all(parts, Claims::asides), parts.stream().flatMap(part -> part.voice().stream()).findFirst());
    }

    private static <T> List<T> all(List<Claims> parts, Function<Claims, List<T>> list) {
        return parts.stream().map(list).flatMap(List::stream).toList();
    }
}
