package org.loom.ui.views.focus;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.progress.UIJob;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.Fork;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** The cursor, the selected node and the branch that all views share. Use it on the UI thread. */
public final class SharedFocus {
    /** The command "What if this did not happen?". It acts on the selected node. */
    public static final String WHAT_IF_NOT = "org.loom.ui.views.whatIfNot";
    /** The command that asks why the selected event happens. */
    public static final String WHY = "org.loom.ui.views.why";

    private static final int DEBOUNCE_MILLIS = 120;
    private static final ListenerList<Listener> LISTENERS = new ListenerList<>();
    private static final Job ANNOUNCER = new UIJob("Moving the cursor") {
        @Override
        public IStatus runInUIThread(IProgressMonitor monitor) {
            announce(Aspect.CURSOR);
            return Status.OK_STATUS;
        }

        @Override
        public boolean belongsTo(Object family) {
            return LoomUi.ID.equals(family);
        }
    };

    private static Optional<Path> root = CurrentWorld.get().map(WorldState::root);
    private static Cursor cursor = Cursor.END;
    private static Optional<String> node = Optional.empty();
    private static Optional<Fork> fork = Optional.empty();

    static {
        ANNOUNCER.setSystem(true);
        CurrentWorld.addListener(SharedFocus::worldChanged);
    }

    /** What can change. Another world starts with the cursor at its end, no selection and no branch. */
    public enum Aspect {
        WORLD, CURSOR, NODE, BRANCH
    }

    /** Hears of a change on the UI thread. */
    @FunctionalInterface
    public interface Listener {
        void changed(Aspect aspect);
    }

    private SharedFocus() {
    }

    /** Empty until a world without faults of form is open. */
    public static Optional<Focus> get() {
        return CurrentWorld.get().filter(state -> root.equals(Optional.of(state.root())))
                .flatMap(state -> state.sound().map(world -> new Focus(state.root(), world, cursor, node, fork)));
    }

    /** Listeners hear of it once the cursor has rested, so a drag costs one update. */
    public static void moveTo(Cursor next) {
        if (!cursor.equals(next)) {
            cursor = next;
            ANNOUNCER.cancel();
            ANNOUNCER.schedule(DEBOUNCE_MILLIS);
        }
    }

    public static void select(String id) {
        if (!node.equals(Optional.of(id))) {
            node = Optional.of(id);
            announce(Aspect.NODE);
        }
    }

    /** Shows a branch, or with none, canon alone. */
    public static void show(Optional<Fork> next) {
        if (!fork.equals(next)) {
            fork = next;
            announce(Aspect.BRANCH);
        }
    }

    public static void addListener(Listener listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Listener listener) {
        LISTENERS.remove(listener);
    }

    private static void worldChanged(Optional<WorldState> state) {
        if (!root.equals(state.map(WorldState::root))) {
            root = state.map(WorldState::root);
            cursor = Cursor.END;
            node = Optional.empty();
            fork = Optional.empty();
        }
        announce(Aspect.WORLD);
    }

    private static void announce(Aspect aspect) {
        for (Listener listener : LISTENERS) {
            SafeRunner.run(() -> listener.changed(aspect));
        }
    }
}
