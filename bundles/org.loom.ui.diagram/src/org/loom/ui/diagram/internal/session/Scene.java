package org.loom.ui.diagram.internal.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.loom.api.World;
import org.loom.api.operations.Cursor;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Overlay;
import org.loom.diagram.internal.content.Contents;
import org.loom.diagram.internal.layout.Layouts;
import org.loom.diagram.internal.layout.Picture;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.story.Story;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.views.focus.Focus;

/**
 * All that is worked out, off the UI thread, from one state of the text.
 *
 * @param texts those that were read, by file
 * @param fault the first fault of form in those texts, if they have one
 * @param drawn the latest world with no such fault; empty if there has been none
 */
public record Scene(Map<Path, String> texts, Optional<Finding> fault, Optional<Drawn> drawn) {
    static final Scene NONE = new Scene(Map.of(), Optional.empty(), Optional.empty());

    /** @param branch the events that fall and that are enabled in the branch that the views show */
    public record Drawn(World world, Picture automatic, Overlay branch) {
    }

    /** Reads the text again only if it has changed. */
    Scene next(Path root, Map<Path, String> unsaved, DiagramQuery query, Optional<Focus> focus) {
        Map<Path, String> read = texts;
        Optional<Finding> found = fault;
        Optional<World> sound = drawn.map(Drawn::world);
        if (!isCurrent(unsaved)) {
            try {
                Buffers buffers = new Buffers(unsaved);
                World world = World.of(LoomFiles.read(root.toString(), buffers.read(root), buffers));
                read = world.reading().sources().stream()
                        .collect(Collectors.toMap(Locations::of, Source::text, (first, second) -> first));
                found = world.isSound() ? Optional.empty()
                        : world.check(Set.of(Check.Stage.FORM)).stream().filter(Finding::isError).findFirst();
                sound = world.isSound() ? Optional.of(world) : sound;
            } catch (BadInputException unreadable) {
                read = Map.of();
                found = Optional.of(Finding.error("unreadable", unreadable.getMessage(), Origin.NONE));
            }
        }
        return new Scene(read, found, sound.map(world -> draw(world, query, focus)));
    }

    /** Whether the files still read as they did. A fault may be that of a file that was missing, so it never is. */
    boolean isCurrent(Map<Path, String> unsaved) {
        return !texts.isEmpty() && fault.isEmpty() && unsaved.entrySet().containsAll(texts.entrySet());
    }

    private Drawn draw(World world, DiagramQuery wanted, Optional<Focus> focus) {
        Story story = world.story();
        // The end is where the cursor rests, and only the spatial diagram has nothing better to show there.
        DiagramQuery query = focus.map(Focus::cursor)
                .filter(cursor -> !cursor.equals(Cursor.END) || wanted.kind() == DiagramKind.SPATIAL)
                .map(cursor -> wanted.at(cursor.moment(story))).orElse(wanted)
                .around(wanted.focus().stream().filter(id -> story.find(id).isPresent()).toList(), wanted.hops());
        Picture picture = drawn.filter(old -> old.world() == world && old.automatic().diagram().query().equals(query))
                .map(Drawn::automatic).orElseGet(() -> Layouts.automatic(Contents.of(story, query)));
        return new Drawn(world, picture,
                focus.flatMap(Focus::branch).map(branch -> Overlay.between(story, branch)).orElse(Overlay.NONE));
    }
}
