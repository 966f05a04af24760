package org.loom.api.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.dsl.LoomFiles;
import org.loom.edit.Change;
import org.loom.edit.Edit;
import org.loom.edit.NodeType;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.model.Branch;
import org.loom.story.Story;
import org.loom.writing.Audit;

/** Puts a scene and its world into the version tree, by the branch policy. */
record Merge(Path root, World world, BranchPolicy policy) {

    /** @param added events of the prose's own, as they were audited */
    @Nullable Saved scene(StagedScene scene, List<Audit.NewEvent> added, Notes notes) {
        if (policy == BranchPolicy.NONE) {
            return null;
        }
        Story story = scene.assignment().story();
        if (added.isEmpty()) {
            return scene.branched() ? aside(WorldFiles.text(story.facts(), format()), true, notes)
                    : canon(Map.of(), notes);
        }
        long to = scene.assignment().excerpt().window().to();
        String after = story.told().stream().filter(event -> event.told() <= to).reduce((earlier, later) -> later)
                .orElseThrow(() -> new BadInputException("No event is told before it.")).id();
        long time = scene.assignment().excerpt().close().time();
        if (!scene.branched() && format() == Format.LOOM) {
            return canon(withEvents(key(root), texts(), after, time, added), notes);
        }
        // The edit operations work on the language, so any other world passes through it.
        Path printed = key(root).resolveSibling(root.getFileName() + ".loom");
        String text = withEvents(printed, Map.of(printed, WorldFiles.text(story.facts(), Format.LOOM)), after, time,
                added).get(printed);
        if (format() == Format.JSON) {
            text = WorldFiles.text(World.of(printed.toString(), text).facts(), Format.JSON);
        }
        return scene.branched() ? aside(text, true, notes) : canon(Map.of(key(root), text), notes);
    }

    /**
     * A version of canon. Its files replace those on disk, which are saved first; if these have changed since the world
     * was read, or the policy is shadow, they are left alone.
     *
     * @param changed new texts, by absolute and normal path
     */
    @Nullable Saved canon(Map<Path, String> changed, Notes notes) {
        Map<Path, String> texts = texts();
        if (policy == BranchPolicy.NONE) {
            return null;
        } else if (policy == BranchPolicy.SHADOW || texts.entrySet().stream().anyMatch(
                file -> !Files.exists(file.getKey())
                        || !TextFiles.read(file.getKey()).text().equals(file.getValue()))) {
            texts.putAll(changed);
            String whole = texts.get(key(root));
            return aside(texts.size() == 1 ? whole : WorldFiles.text(LoomFiles.read(root.toString(), whole,
                    file -> Optional.ofNullable(texts.get(file))).facts(), Format.LOOM), false, notes);
        }
        Versions versions = Versions.of(root);
        if (!changed.isEmpty()) {
            versions.save(Notes.of("autosave", ""));
            changed.forEach(TextFiles::write);
        }
        return policy == BranchPolicy.MAINLINE ? versions.save(notes, Branch.FACTUAL) : versions.save(notes);
    }

    private Saved aside(String text, boolean branched, Notes notes) {
        Versions versions = Versions.of(root);
        if (policy == BranchPolicy.MAINLINE) {
            DiskCopy copy = new DiskCopy(root);
            return versions.add(copy.asFactual(copy.rootWith(text)).text(), Branch.FACTUAL, notes);
        }
        return versions.add(text, branched || policy == BranchPolicy.SHADOW ? Branch.SHADOW : world.facts().branch(),
                notes);
    }

    /** Gives the texts that change. */
    private static Map<Path, String> withEvents(Path file, Map<Path, String> texts, String after, long time,
            List<Audit.NewEvent> added) {
        Map<Path, String> all = new HashMap<>(texts);
        String previous = after;
        for (Audit.NewEvent event : added) {
            String place = event.place();
            Change created = Edits.open(file, all).plan(new Edit.Create(NodeType.OUTCOME, event.summary(), previous,
                    (clause("by", event.actors()) + clause("on", event.targets())
                            + clause("at", place == null ? List.of() : List.of(place))).strip()));
            all.putAll(created.texts());
            if (created.subject() instanceof org.loom.edit.Target.Named named) {
                previous = named.name();
                all.putAll(Edits.open(file, all).plan(new Edit.SetField(named, "time", String.valueOf(time))).texts());
            }
        }
        all.entrySet().removeAll(texts.entrySet());
        return all;
    }

    private static String clause(String word, List<String> names) {
        return names.isEmpty() ? "" : word + " " + names.stream().map(Names::quoted).collect(Collectors.joining(", "))
                + "  ";
    }

    private Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>();
        List<Source> sources = world.reading().sources();
        sources.forEach(source -> texts.put(key(source == sources.get(0) ? root : Path.of(source.file())),
                source.text()));
        return texts;
    }

    private Format format() {
        return Format.of(root.toString());
    }

    static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
