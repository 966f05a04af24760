package org.loom.api.operations;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Finding;
import org.loom.facts.io.TextFiles;

/** Keeps the worlds last opened, for a process that answers many queries. A changed file is read again. */
public final class WorldCache {
    private static final int KEPT = 16;

    private final Map<Path, World> worlds = new LinkedHashMap<>();

    public World open(Path file) {
        World world = recall(file).filter(WorldCache::isCurrent).orElseGet(() -> World.open(file));
        keep(file, world);
        return world;
    }

    /** Opens them in order, so that the first unreadable one is the one reported. */
    public List<World> openAll(List<Path> files) {
        return files.stream().map(this::open).toList();
    }

    private synchronized Optional<World> recall(Path file) {
        return Optional.ofNullable(worlds.remove(file));
    }

    private synchronized void keep(Path file, World world) {
        // An include that could not be read is not among the sources, so nothing would show that it is back.
        if (world.reading().whole() && world.reading().findings().stream().noneMatch(Finding::isError)) {
            worlds.put(file, world);
        }
        if (worlds.size() > KEPT) {
            worlds.remove(worlds.keySet().iterator().next());
        }
    }

    /** Compares the text, as two saves can fall within one tick of a file system's clock. */
    private static boolean isCurrent(World world) {
        try {
            return world.reading().sources().stream()
                    .allMatch(source -> TextFiles.read(Path.of(source.file())).text().equals(source.text()));
        } catch (BadInputException gone) {
            return false;
        }
    }
}
