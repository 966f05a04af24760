package org.loom.ingest.internal.replies;

import java.util.List;
import java.util.Optional;

import org.loom.llm.Doc;
import org.loom.llm.Range;
import org.loom.model.Density;
import org.loom.model.Form;
import org.loom.model.Status;

/** The replies of the five passes that build the register, and of the one for the style. */
public interface Ontology {

    /** Of the pass for locations. */
    record Places(List<Place> locations, List<Way> paths) {
    }

    /** A location. */
    record Place(String name, String description, List<Mood> ambient) {
    }

    /** A standing condition of a place. */
    record Mood(@Doc("One word, such as danger") String name, @Range double value) {
    }

    /** A path between two locations. */
    record Way(String from, String to) {
    }

    /** Of the pass for characters. */
    record Cast(List<Person> characters) {
    }

    /** A character, before the story. */
    record Person(String name, String description, @Doc("The location where they first appear") Optional<String> at,
            @Doc("Before the story; healthy if left out") Optional<Status> status, List<Level> traits,
            List<Consequences.Belief> beliefs) {
    }

    /** A trait. */
    record Level(@Doc("One noun, such as ambition") String name, @Range double value,
            @Doc("How hard it is to move") @Range double inertia) {
    }

    /** Of the pass for objects. */
    record Things(List<Thing> objects) {
    }

    /** An object, before the story. */
    record Thing(String name, String description, Optional<String> at, Optional<String> owner,
            @Doc("Verbs for what it can be used to do") List<String> affords) {
    }

    /** Of the pass for world traits. */
    record Pressures(List<Pressure> worldTraits) {
    }

    /** A world trait. */
    record Pressure(String name, String description, @Range double magnitude,
            @Doc("One word, such as politics") Optional<String> category) {
    }

    /** Of the pass for the alias table. */
    record Aliases(List<Alias> aliases) {
    }

    /** Another name for a node. */
    record Alias(@Doc("As the prose has it") String name, @Doc("An id of the register") String means) {
    }

    /** Of the pass for the style. */
    record Manner(String title, Form form, Density density, @Doc("Person, tense and register") String voice) {
    }
}
