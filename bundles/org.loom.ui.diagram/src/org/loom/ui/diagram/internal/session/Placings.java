package org.loom.ui.diagram.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.loom.diagram.DiagramKind;
import org.loom.diagram.Positions;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Layouts;
import org.loom.diagram.internal.layout.Picture;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;
import org.loom.ui.world.WorldEditors;

/** The author's positions while the editor is open, and their side file. */
public final class Placings {
    private final Path root;
    /** Where each node was last seen, so that one that comes back by an undo comes back there. */
    private final Map<DiagramKind, Map<String, Spot>> seen = new EnumMap<>(DiagramKind.class);
    private final Map<DiagramKind, Map<String, Spot>> shown = new EnumMap<>(DiagramKind.class);
    private Positions saved = Positions.NONE;
    private Positions set = Positions.NONE;
    private String damage = "";

    Placings(Path root) {
        this.root = root;
    }

    /** Takes in the side file, unless there are positions to save. A damaged one is left alone. */
    void load() {
        try {
            if (!isDirty()) {
                saved = Positions.read(root);
                set = saved;
            }
            damage = "";
        } catch (BadInputException e) {
            damage = e.getMessage() + " Until that is mended or the file is deleted, nothing can be placed.";
        }
    }

    /** What is wrong with the side file; empty if nothing is. */
    public String damage() {
        return damage;
    }

    public Positions get() {
        return set;
    }

    void set(Positions positions) {
        set = positions;
    }

    public boolean isDirty() {
        return !set.equals(saved);
    }

    Picture apply(Picture automatic) {
        DiagramKind kind = automatic.diagram().kind();
        if (set.of(kind).isEmpty() || !Layouts.isPlaceable(automatic.diagram().query())) {
            return automatic;
        }
        Set<String> ids = automatic.positions().keySet();
        // Those that were shown and are gone stay in, for a node that has been renamed in the text to inherit.
        Map<String, Spot> positions = new HashMap<>(shown.getOrDefault(kind, set.of(kind)));
        Stream.of(seen.getOrDefault(kind, Map.of()), set.of(kind)).flatMap(known -> known.entrySet().stream())
                .filter(entry -> ids.contains(entry.getKey()))
                .forEachOrdered(entry -> positions.put(entry.getKey(), entry.getValue()));
        Picture picture = Layouts.placed(automatic, positions);
        shown.put(kind, picture.positions());
        seen.computeIfAbsent(kind, unseen -> new HashMap<>()).putAll(picture.positions());
        return picture;
    }

    /** The positions with every node of a picture fixed where it stands, and then some moved. */
    Positions pinned(Picture picture, Map<String, Spot> moved) {
        Map<String, Spot> all = new HashMap<>(set.of(picture.diagram().kind()));
        all.putAll(picture.positions());
        moved.forEach((id, spot) -> all.put(id, new Spot(Math.rint(spot.x()), Math.rint(spot.y()))));
        return set.with(picture.diagram().kind(), all);
    }

    /**
     * Writes the positions as they are shown. With none, there is no side file.
     *
     * @param exists whether the world still has a node
     */
    void save(Predicate<String> exists) {
        Positions now = set;
        for (DiagramKind kind : set.spots().keySet()) {
            Map<String, Spot> all = new HashMap<>(shown.getOrDefault(kind, Map.of()));
            all.putAll(set.of(kind));
            all.keySet().removeIf(id -> !id.equals(DiagramNode.NOWHERE) && !exists.test(id));
            now = now.with(kind, all);
        }
        if (!now.equals(saved)) {
            Path file = Positions.fileOf(root);
            // This throws if the file has since been damaged, or written by a later version.
            Positions.read(root);
            try {
                if (now.spots().isEmpty()) {
                    Files.deleteIfExists(file);
                } else {
                    TextFiles.write(file, now.text());
                }
            } catch (IOException e) {
                throw new BadInputException(file + " cannot be deleted.", e);
            }
            WorldEditors.refresh(List.of(file));
        }
        saved = now;
        set = now;
    }
}
