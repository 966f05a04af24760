package org.loom.ui.internal.assist;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jface.text.IDocument;
import org.loom.api.World;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.WorldEditor;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** The language's services for a file as the author sees it. They are kept until a text changes. */
final class Services {
    private record Key(Path file, Optional<World> checked) {
    }

    private static Key key;
    private static WorldEditor services;

    private Services() {
    }

    /** Empty if the document is no {@code .loom} file, or its world cannot be read. */
    static <T> Optional<T> ask(IDocument document, Function<WorldEditor, Optional<T>> question) {
        try {
            return Locations.of(document).filter(Locations::isLoom).flatMap(file -> of(file, question));
        } catch (BadInputException shownAsAMarker) {
            return Optional.empty();
        }
    }

    /**
     * Asks about a file.
     *
     * @throws BadInputException if its world cannot be read, or the question is refused
     */
    static <T> T of(Path file, Function<WorldEditor, T> question) {
        Optional<WorldState> state = CurrentWorld.get().filter(current -> current.contains(file));
        Buffers buffers = Buffers.now();
        // The checked world stands for the texts of all its files, for as long as they read as it read them.
        Key now = new Key(file, state.map(WorldState::world)
                .filter(world -> buffers.agreeWith(world.reading().sources())));
        synchronized (Services.class) {
            if (now.checked().isEmpty() || !now.equals(key)) {
                Path root = state.map(WorldState::root).orElseGet(() -> LoomFiles.rootOf(file, buffers));
                services = WorldEditor.open(root, file, buffers);
                key = now;
            }
            return question.apply(services);
        }
    }
}
