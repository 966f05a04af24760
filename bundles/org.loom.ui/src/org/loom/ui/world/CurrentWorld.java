package org.loom.ui.world;

import java.util.Optional;

import org.loom.ui.internal.build.WorldTracker;

/** The world of the {@code .loom} editor that was last active. Safe to call from any thread. */
public final class CurrentWorld {

    /** Hears, on the UI thread, that another world became current, or that the current one was checked again. */
    @FunctionalInterface
    public interface Listener {
        void changed(Optional<WorldState> state);
    }

    private CurrentWorld() {
    }

    /** Empty until a world has been opened and checked. */
    public static Optional<WorldState> get() {
        return WorldTracker.INSTANCE.state();
    }

    public static void addListener(Listener listener) {
        WorldTracker.INSTANCE.listeners().add(listener);
    }

    public static void removeListener(Listener listener) {
        WorldTracker.INSTANCE.listeners().remove(listener);
    }
}
