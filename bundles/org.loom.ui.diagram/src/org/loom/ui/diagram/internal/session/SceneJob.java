package org.loom.ui.diagram.internal.session;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.loom.ui.internal.LoomUi;

/** Works out the next scene, and hands it to the UI thread unless a newer one has been asked for. */
final class SceneJob extends Job {
    private final Consumer<Scene> receiver;
    private volatile UnaryOperator<Scene> request = scene -> scene;
    private Scene latest = Scene.NONE;

    SceneJob(Consumer<Scene> receiver) {
        super("Drawing the world");
        this.receiver = receiver;
        setSystem(true);
        setPriority(SHORT);
    }

    void ask(UnaryOperator<Scene> next, long pauseMillis) {
        request = next;
        cancel();
        schedule(pauseMillis);
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        UnaryOperator<Scene> asked = request;
        Scene scene = asked.apply(latest);
        latest = scene;
        LoomUi.later(() -> {
            if (asked == request) {
                receiver.accept(scene);
            }
        });
        return Status.OK_STATUS;
    }
}
