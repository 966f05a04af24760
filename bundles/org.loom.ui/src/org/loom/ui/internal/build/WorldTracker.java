package org.loom.ui.internal.build;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** Keeps the latest state of the world that the active editor shows a file of. */
public final class WorldTracker {
    public static final WorldTracker INSTANCE = new WorldTracker();

    private final ListenerList<CurrentWorld.Listener> listeners = new ListenerList<>();
    private Optional<WorldState> state = Optional.empty();
    private Optional<Path> activeFile = Optional.empty();

    private WorldTracker() {
    }

    public synchronized Optional<WorldState> state() {
        return state;
    }

    public ListenerList<CurrentWorld.Listener> listeners() {
        return listeners;
    }

    /** Makes the world of a file current, as soon as it has been checked. */
    public synchronized void follow(Path file) {
        activeFile = Optional.of(file);
        if (state.filter(known -> known.contains(file)).isEmpty()) {
            LiveChecker.INSTANCE.changed(file);
        }
    }

    synchronized void checked(WorldState next) {
        Optional<WorldState> same = state.filter(known -> known.root().equals(next.root()));
        if (same.isPresent() && same.get().world() != next.world()) {
            set(Optional.of(next.isStale()
                    ? new WorldState(next.root(), next.world(), next.findings(), same.get().sound()) : next));
        } else if (same.isEmpty() && activeFile.filter(file -> takesOver(next, file)).isPresent()) {
            set(Optional.of(next));
        }
    }

    synchronized void retain(Set<Path> roots) {
        if (state.filter(known -> !roots.contains(known.root())).isPresent()) {
            set(Optional.empty());
        }
    }

    /** A chapter of two worlds stays with the one that is current. */
    private boolean takesOver(WorldState next, Path file) {
        return next.contains(file)
                && state.filter(known -> known.contains(file) && !next.contains(known.root())).isEmpty();
    }

    private void set(Optional<WorldState> next) {
        state = next;
        LoomUi.later(() -> {
            for (CurrentWorld.Listener listener : listeners) {
                SafeRunner.run(() -> listener.changed(next));
            }
        });
    }
}
