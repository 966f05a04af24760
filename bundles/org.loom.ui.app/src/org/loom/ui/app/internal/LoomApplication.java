package org.loom.ui.app.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.apache.log4j.BasicConfigurator;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Opens the workspace in the user's data folder and runs the workbench, or hands over to one that is running. */
public final class LoomApplication implements IApplication {
    private static final Integer EXIT_REFUSED = 2;

    @Override
    public Object start(IApplicationContext context) {
        Optional<Path> requested = Optional.ofNullable(System.getProperty("loom.open"))
                .map(path -> Path.of(path).toAbsolutePath());
        try {
            Path workspace = DataFolder.workspace(Platform.getOS(), System.getenv(),
                    Path.of(System.getProperty("user.home")));
            Location instance = Platform.getInstanceLocation();
            if (instance.isSet()) {
                // Given with -data.
                workspace = new File(instance.getURL().getFile()).toPath();
            }
            Files.createDirectories(workspace);
            OpenRequests requests = new OpenRequests(workspace);
            if (!(instance.isSet() ? instance.lock() : instance.set(locationOf(workspace), true))) {
                requests.send(requested);
                System.err.println("loom: the workbench is already open, and has been called to the front.");
                return EXIT_OK;
            }
            return run(new LoomAdvisor(requested, requests));
        } catch (IOException e) {
            System.err.println("loom: the workbench cannot write to its data folder: " + e.getMessage());
            // Keeps the launcher from reporting the exit code in a dialog of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return EXIT_REFUSED;
        }
    }

    /** Equinox takes the path of this URL as it stands, so it must not be escaped. */
    private static URL locationOf(Path folder) throws IOException {
        return new URL("file", null, folder.toRealPath() + "/");
    }

    private static Object run(LoomAdvisor advisor) {
        // Xtext logs through log4j, which complains until it is configured.
        BasicConfigurator.configure();
        Logger.getRootLogger().setLevel(Level.WARN);
        Display.setAppName("Loom Workbench");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, advisor);
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
