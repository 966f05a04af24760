package org.loom.ingest.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

import org.loom.facts.NodeKind;
import org.loom.ingest.Repair;
import org.loom.ingest.internal.draft.Draft;
import org.loom.ingest.internal.draft.Register;
import org.loom.ingest.internal.replies.Ontology.Aliases;
import org.loom.ingest.internal.replies.Ontology.Cast;
import org.loom.ingest.internal.replies.Ontology.Manner;
import org.loom.ingest.internal.replies.Ontology.Places;
import org.loom.ingest.internal.replies.Ontology.Pressures;
import org.loom.ingest.internal.replies.Ontology.Things;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Role;

/**
 * Builds the register. A work too long for one prompt is read in parts, each with the register so far. Within a part, a
 * pass waits for those whose ids it uses.
 */
public record OntologyPasses(Models models, Draft draft) {
    private static final int CHUNKS_IN_A_PART = 10;
    private static final String STAGE = "Finding places, characters and objects";

    public void run(Chunk opening) {
        List<Chunk> parts = draft.prose().chunks(draft.options().chunkSize() * CHUNKS_IN_A_PART);
        for (int i = 0; i < parts.size(); i++) {
            models.monitor().progress(STAGE, i, parts.size());
            Chunk part = parts.get(i);
            List<Supplier<Record>> first = new ArrayList<>(List.of(pass("locations", part, Places.class),
                    pass("world-traits", part, Pressures.class)));
            if (i == 0) {
                first.add(pass("style", opening, Manner.class));
            }
            models.all(first).forEach(this::take);
            models.all(List.of(pass("characters", part, Cast.class), pass("objects", part, Things.class)))
                    .forEach(this::take);
            take(pass("aliases", part, Aliases.class).get());
        }
    }

    private Supplier<Record> pass(String task, Chunk part, Class<? extends Record> type) {
        Prompt prompt = Briefing.prompt(task).with("register", new Briefing(draft).register())
                .with("passage", part.text());
        return () -> models.structured(Role.EXTRACTION, prompt, type);
    }

    private void take(Record reply) {
        draft.add(reply);
        Register register = draft.register();
        if (reply instanceof Places found) {
            found.locations().forEach(each -> register.declare(NodeKind.LOCATION, each.name(), each.description()));
        } else if (reply instanceof Cast found) {
            found.characters().forEach(each -> register.declare(NodeKind.ENTITY, each.name(), each.description()));
        } else if (reply instanceof Things found) {
            found.objects().forEach(each -> register.declare(NodeKind.OBJECT, each.name(), each.description()));
        } else if (reply instanceof Pressures found) {
            found.worldTraits().forEach(
                    each -> register.declare(NodeKind.WORLD_TRAIT, each.name(), each.description()));
        } else if (reply instanceof Aliases found) {
            found.aliases().forEach(alias -> register.exact(alias.means(), List.of(NodeKind.values())).ifPresent(
                    node -> register.alias(alias.name(), node).ifPresent(twin -> draft.repairs().add(new Repair(
                            Repair.By.MODEL, "Merged " + twin.id() + " into " + node.id() + ": two names for one "
                                    + node.kind().noun() + ".")))));
        }
    }
}
