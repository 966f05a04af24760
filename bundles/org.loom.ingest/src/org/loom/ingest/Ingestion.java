package org.loom.ingest;

import java.util.Optional;

import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.ingest.internal.Chunk;
import org.loom.ingest.internal.ChunkPasses;
import org.loom.ingest.internal.OntologyPasses;
import org.loom.ingest.internal.Prose;
import org.loom.ingest.internal.RepairLoop;
import org.loom.ingest.internal.draft.Draft;
import org.loom.llm.Models;
import org.loom.llm.Role;

/**
 * How to read a whole work (Wilmot, "Ingestion"): five ontology passes and the style; a scaffold and three specialists
 * for each chunk; merging; even spacing of time; validation and repair.
 *
 * @param chunkSize in characters
 * @param spacing the time between one event and the next
 * @param repairRounds how often the model may be asked for corrections
 * @param keepSources also state each event's passage as data, which survives conversion to JSON as a comment does not
 */
public record Ingestion(int chunkSize, int spacing, int repairRounds, boolean keepSources) {
    public static final Ingestion DEFAULT = new Ingestion(3200, 100, 3, false);

    public Ingestion {
        require(chunkSize, 200, 1_000_000, "The size of a chunk");
        require(spacing, 1, 1_000_000, "The spacing of time");
        require(repairRounds, 0, 10, "The number of repair rounds");
    }

    /** @throws BadInputException if the prose has no words, or the model fails */
    public Extraction read(Source prose, Models models) {
        Prose text = new Prose(prose);
        models.require(Role.EXTRACTION);
        Draft draft = new Draft(text, this, Optional.empty(), Optional.empty());
        Chunk opening = text.chunks(chunkSize).get(0);
        new OntologyPasses(models, draft).run(opening);
        new ChunkPasses(models, draft).run();
        RepairLoop.Mended mended = new RepairLoop(models, draft).run();
        return new Extraction(mended.text(), text.words(), draft.scenes().size(), draft.citations(), mended.repairs(),
                mended.rounds());
    }

    private static void require(int value, int min, int max, String what) {
        if (value < min || value > max) {
            throw new BadInputException(what + " must be from " + min + " to " + max + ", not " + value + ".");
        }
    }
}
