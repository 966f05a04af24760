package org.loom.ui.app.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.shell.LoomPerspective;
import org.loom.ui.internal.shell.Opener;

/** Starts and ends the workbench. */
final class LoomAdvisor extends WorkbenchAdvisor {
    private static final int POLL_MILLIS = 500;

    private final Optional<Path> requested;
    private final OpenRequests requests;

    LoomAdvisor(Optional<Path> requested, OpenRequests requests) {
        this.requested = requested;
        this.requests = requests;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IdeImages.declare(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return LoomPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        LoomUi.later(() -> {
            requested.ifPresent(Opener::open);
            if (requested.isEmpty() && LoomUi.page().getEditorReferences().length == 0) {
                Welcome.open();
            }
            serveRequests();
        });
        Job.create("Looking for changed files", (ICoreRunnable) monitor ->
                ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor)).schedule();
    }

    private void serveRequests() {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        try {
            for (Optional<Path> request : requests.take()) {
                Shell window = LoomUi.page().getWorkbenchWindow().getShell();
                window.setMinimized(false);
                window.forceActive();
                request.ifPresent(Opener::open);
            }
            Display.getCurrent().timerExec(POLL_MILLIS, this::serveRequests);
        } catch (IOException e) {
            ILog.get().warn("A second start can no longer open files in this window.", e);
        }
    }

    @Override
    public void postShutdown() {
        Job.getJobManager().cancel(LoomUi.ID);
        Job.getJobManager().cancel(ResourcesPlugin.FAMILY_AUTO_BUILD);
        try {
            Job.getJobManager().join(LoomUi.ID, null);
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
