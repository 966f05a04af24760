package org.loom.ingest;

import java.util.Optional;

import org.loom.facts.EventFact;
import org.loom.facts.Source;
import org.loom.ingest.internal.ChunkPasses;
import org.loom.ingest.internal.Prose;
import org.loom.ingest.internal.RepairLoop;
import org.loom.ingest.internal.draft.Draft;
import org.loom.llm.Models;
import org.loom.llm.Role;
import org.loom.story.Story;

/** Reads a passage against a world that exists. The world is its register, so there are no ontology passes. */
public final class Passages {
    private Passages() {
    }

    /**
     * @param after the event that the passage follows; if empty, it follows the whole story
     * @throws BadInputException if the prose has no words, the event is unknown, or the model fails
     */
    public static Addition extract(Models models, Story world, String prose, Optional<String> after) {
        Optional<EventFact> anchor = after.map(world::event);
        Prose text = new Prose(new Source("", prose));
        models.require(Role.EXTRACTION);
        Draft draft = new Draft(text, Ingestion.DEFAULT, Optional.of(world), anchor);
        new ChunkPasses(models, draft).run();
        RepairLoop.Mended mended = new RepairLoop(models, draft).run();
        return new Addition(mended.text(), anchor.isEmpty() ? null : anchor.get().id(), draft.citations(),
                draft.retold(), draft.register().newIds(), mended.repairs());
    }
}
