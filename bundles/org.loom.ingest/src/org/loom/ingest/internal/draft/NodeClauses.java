package org.loom.ingest.internal.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.ingest.internal.replies.Ontology;
import org.loom.model.Status;

/** The clauses of places, characters, objects and world traits, and the paths. */
record NodeClauses(Draft draft, Sheet sheet) {

    void write() {
        draft.replies(Ontology.Places.class).flatMap(reply -> reply.locations().stream()).forEach(this::place);
        draft.replies(Ontology.Cast.class).flatMap(reply -> reply.characters().stream()).forEach(this::person);
        draft.replies(Ontology.Things.class).flatMap(reply -> reply.objects().stream()).forEach(this::thing);
        draft.replies(Ontology.Pressures.class).flatMap(reply -> reply.worldTraits().stream()).forEach(this::pressure);
        Set<Set<String>> joined = new HashSet<>();
        draft.base().ifPresent(world -> world.facts().passages().forEach(path -> joined.add(
                new HashSet<>(List.of(Names.quoted(path.source()), Names.quoted(path.target()))))));
        Stream.concat(draft.replies(Ontology.Places.class).flatMap(reply -> reply.paths().stream()),
                draft.scenes().stream().flatMap(scene -> scene.mechanics().paths().stream())).forEach(way -> {
                    List<String> ends = sheet.names(Sheet.TOP, List.of(way.from(), way.to()), Sheet.PLACE);
                    if (ends.size() == 2 && joined.add(Set.copyOf(ends))) {
                        sheet.add(Sheet.TOP, ends.toString(), "path " + ends.get(0) + " <-> " + ends.get(1));
                    }
                });
    }

    private void place(Ontology.Place place) {
        sheet.own(place.name(), Sheet.PLACE).ifPresent(id -> place.ambient().forEach(mood -> {
            String key = "ambient " + Names.quoted(Sheet.word(mood.name()));
            sheet.add(id, key, key + " " + Sheet.number(mood.value()));
        }));
    }

    private void person(Ontology.Person person) {
        sheet.own(person.name(), Sheet.PERSON).ifPresent(id -> {
            single(id, "at", person.at(), Sheet.PLACE);
            // A later part of a long work finds them as the story has left them, so only the first mention counts.
            if (sheet.add(id, "status", "")) {
                person.status().filter(status -> status != Status.HEALTHY)
                        .ifPresent(status -> sheet.add(id, "ill", status.getLiteral()));
                person.beliefs().forEach(belief -> sheet.belief(id, belief)
                        .ifPresent(text -> sheet.add(id, text, text)));
            }
            person.traits().forEach(trait -> {
                String key = "trait " + Names.quoted(Sheet.word(trait.name()));
                sheet.add(id, key, key + " " + Sheet.number(trait.value()) + " inertia "
                        + Sheet.number(trait.inertia()));
            });
        });
    }

    private void thing(Ontology.Thing thing) {
        sheet.own(thing.name(), Sheet.THING).ifPresent(id -> {
            single(id, "at", thing.at(), Sheet.PLACE);
            single(id, "owner", thing.owner(), Sheet.PERSON);
            thing.affords().stream().map(verb -> "affords " + Names.quoted(Sheet.word(verb)))
                    .forEach(text -> sheet.add(id, text, text));
        });
    }

    private void pressure(Ontology.Pressure pressure) {
        sheet.own(pressure.name(), List.of(NodeKind.WORLD_TRAIT)).ifPresent(id -> {
            sheet.add(id, "magnitude", "magnitude " + Sheet.number(pressure.magnitude()));
            pressure.category().ifPresent(
                    category -> sheet.add(id, "category", "category " + Names.quoted(Sheet.word(category))));
        });
    }

    private void single(String id, String keyword, Optional<String> name, List<NodeKind> kinds) {
        name.flatMap(given -> sheet.name(id, given, kinds))
                .ifPresent(found -> sheet.add(id, keyword, keyword + " " + found));
    }
}
