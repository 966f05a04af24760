package org.loom.diagram;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;

/**
 * Where an author has put the nodes of a world's diagrams. A diagram with no positions is laid out automatically.
 *
 * @param spots for each diagram, the top left corner of each node by its name
 */
public record Positions(Map<DiagramKind, Map<String, Spot>> spots) {
    public static final Positions NONE = new Positions(Map.of());

    public Positions {
        spots = spots.entrySet().stream().filter(diagram -> !diagram.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, diagram -> Map.copyOf(diagram.getValue())));
    }

    /** The side file of a world: {@code macbeth.loom.layout} for {@code macbeth.loom}. */
    public static Path fileOf(Path world) {
        return world.resolveSibling(world.getFileName() + ".layout");
    }

    /**
     * The positions in the side file of a world's root file; none if it has no side file.
     *
     * @throws BadInputException if that cannot be read
     */
    public static Positions read(Path world) {
        return Files.exists(fileOf(world)) ? parse(TextFiles.read(fileOf(world))) : NONE;
    }

    /**
     * Reads the text of a side file.
     *
     * @throws BadInputException if it is damaged, or of a later format
     */
    public static Positions parse(Source source) {
        return PositionsText.read(source);
    }

    /** The text of the side file: one node a line, sorted by name, in whole pixels. */
    public String text() {
        return PositionsText.write(this);
    }

    public Map<String, Spot> of(DiagramKind kind) {
        return spots.getOrDefault(kind, Map.of());
    }

    public Positions with(DiagramKind kind, Map<String, Spot> newSpots) {
        Map<DiagramKind, Map<String, Spot>> all = new HashMap<>(spots);
        all.put(kind, newSpots);
        return new Positions(all);
    }

    /** The same positions, after a node has changed its name. */
    public Positions renamed(String name, String newName) {
        Map<DiagramKind, Map<String, Spot>> all = new HashMap<>();
        spots.forEach((kind, old) -> {
            Map<String, Spot> now = new HashMap<>(old);
            Optional.ofNullable(now.remove(name)).ifPresent(spot -> now.put(newName, spot));
            all.put(kind, now);
        });
        return new Positions(all);
    }
}
