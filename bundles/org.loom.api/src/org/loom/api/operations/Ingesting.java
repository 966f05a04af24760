package org.loom.api.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.facts.Facts;
import org.loom.facts.Source;
import org.loom.facts.io.Fence;
import org.loom.facts.io.TextFiles;
import org.loom.ingest.Citation;
import org.loom.ingest.Extraction;
import org.loom.ingest.Ingestion;
import org.loom.ingest.Repair;
import org.loom.llm.ModelException;
import org.loom.llm.Models;
import org.loom.llm.Role;
import org.loom.llm.Usage;

/** Makes a world from prose. */
public final class Ingesting {

    /**
     * A world that was extracted.
     *
     * @param sources the passage of each event
     * @param issues what {@code check} says of the result
     */
    public record Ingested(String file, String title, int words, int chunks, int entities, int locations, int objects,
            int events, int causalEdges, List<Citation> sources, List<Repair> repairs, int repairRounds,
            List<CheckReport.Issue> issues, Usage usage) {
    }

    private Ingesting() {
    }

    /** The folder beside a world in which its finished replies are kept by default. */
    public static Path cacheOf(Path out) {
        return out.resolveSibling(out.getFileName() + ".cache");
    }

    /**
     * Reads prose and writes the world, whole or not at all. All that can be refused is refused before anything is
     * sent.
     *
     * @param cache where finished replies are kept, so that a run that fails or is cancelled can resume
     * @param force replace a file that exists
     */
    public static Ingested ingest(Source prose, Path out, Ingestion options, Optional<Path> cache, boolean force,
            Models models) {
        Format format = Format.of(out.toString());
        refuseUnwritable(prose, out, force);
        models.require(Role.EXTRACTION);
        Extraction found;
        try {
            found = new Ingestion(options.chunkSize(), options.spacing(), options.repairRounds(),
                    options.keepSources() || format == Format.JSON)
                    .read(prose, cache.map(models::cachedIn).orElse(models));
        } catch (ModelException failed) {
            throw new ModelException(failed.kind(), failed.getMessage() + " Nothing was written." + cache
                    .filter(Files::isDirectory).map(folder -> " Finished replies are kept in " + folder
                            + ", so the same call resumes.").orElse(""));
        }
        String text = format == Format.LOOM ? found.text()
                : WorldFiles.text(World.of("world.loom", found.text()).facts(), format);
        if (force) {
            TextFiles.write(out, text);
        } else {
            TextFiles.create(out, text);
        }
        World world = World.of(out.toString(), text);
        Facts facts = world.facts();
        return new Ingested(out.toString(), facts.title(), found.words(), found.chunks(), facts.entities().size(),
                facts.locations().size(), facts.objects().size(), facts.events().size(), facts.edges().size(),
                found.events(), found.repairs(), found.repairRounds(), CheckReport.of(world.check()).issues(),
                models.usage());
    }

    private static void refuseUnwritable(Source prose, Path out, boolean force) {
        Fence.check(out);
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException("Cannot write " + out + ": its folder does not exist, or is read-only.");
        } else if (Files.isDirectory(out)) {
            throw new BadInputException(out + " is a folder, not a file.");
        } else if (out.toAbsolutePath().normalize().equals(Path.of(prose.file()).toAbsolutePath().normalize())) {
            throw new BadInputException(out + " is the prose itself. Name another file.");
        } else if (!force && Files.exists(out)) {
            throw new BadInputException(out + " already exists. Name another file, or replace it with --force.");
        }
    }
}
