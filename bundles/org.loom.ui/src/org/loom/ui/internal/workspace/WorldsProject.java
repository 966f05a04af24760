package org.loom.ui.internal.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.build.LoomNature;
import org.loom.ui.internal.build.OutputFiles;

/**
 * The one project that the workbench makes. An author's folder joins it as a link, so no project file is ever written
 * into that folder, and removing the link deletes nothing.
 */
public final class WorldsProject {
    private static final String NAME = "Worlds";
    /** A folder with more folders than this, such as a home folder, is linked without them. */
    private static final int MOST_FOLDERS = 500;
    private static final int EXCLUDE_FOLDERS =
            IResourceFilterDescription.EXCLUDE_ALL | IResourceFilterDescription.FOLDERS;

    private WorldsProject() {
    }

    public static IProject handle() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);
    }

    /** The project, made and opened if need be. */
    public static IProject get() throws CoreException {
        IProject project = handle();
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        if (!project.hasNature(LoomNature.ID)) {
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
            LoomNature.addTo(project);
        }
        return project;
    }

    /**
     * The workspace's file at a path, linking its folder if need be.
     *
     * @throws BadInputException if there is no such file
     */
    public static IFile file(Path path) throws CoreException {
        Optional<IFile> known = refreshed(Locations.handles(path.toAbsolutePath().normalize()));
        if (known.isPresent()) {
            return known.get();
        }
        Path real = real(path);
        IFile file = folder(real.getParent()).getFile(IPath.fromOSString(real.getFileName().toString()));
        return refreshed(List.of(file)).orElseThrow(() -> new BadInputException(path + " is not a file."));
    }

    /**
     * The workspace's folder at a path, linking it if need be.
     *
     * @throws BadInputException if there is no such folder
     */
    public static IContainer folder(Path path) throws CoreException {
        Path real = real(path);
        IProject project = get();
        IWorkspace workspace = project.getWorkspace();
        Optional<IContainer> known = refreshed(List.of(workspace.getRoot().findContainersForLocationURI(real.toUri())));
        if (known.isPresent()) {
            return known.get();
        }
        IFolder link = unusedFolder(project, real.getFileName() == null ? "Disk" : real.getFileName().toString());
        workspace.run(monitor -> {
            link.createFilter(EXCLUDE_FOLDERS | IResourceFilterDescription.INHERITABLE,
                    named(isSmall(real) ? ".*" : "*"), IResource.NONE, null);
            link.createLink(real.toUri(), IResource.NONE, null);
        }, null);
        return link;
    }

    private static <T extends IResource> Optional<T> refreshed(List<T> handles) throws CoreException {
        for (T handle : handles) {
            if (handle.getProject() != null && handle.getProject().isOpen()) {
                handle.refreshLocal(IResource.DEPTH_INFINITE, null);
                if (handle.exists()) {
                    return Optional.of(handle);
                }
            }
        }
        return Optional.empty();
    }

    private static IFolder unusedFolder(IProject project, String name) {
        // The list of worlds hides names that begin with a dot.
        String shown = name.startsWith(".") ? "_" + name : name;
        String free = shown;
        for (int number = 2; project.findMember(free) != null || free.equals(OutputFiles.FOLDER); number++) {
            free = shown + " " + number;
        }
        return project.getFolder(free);
    }

    private static FileInfoMatcherDescription named(String glob) {
        return new FileInfoMatcherDescription("org.eclipse.ui.ide.multiFilter", "1.0-name-matches-false-false-" + glob);
    }

    private static boolean isSmall(Path folder) {
        Deque<File> waiting = new ArrayDeque<>(List.of(folder.toFile()));
        for (int seen = 0; seen < MOST_FOLDERS && !waiting.isEmpty(); seen++) {
            File[] inner = waiting.remove().listFiles(file -> file.isDirectory() && !file.getName().startsWith("."));
            waiting.addAll(inner == null ? List.of() : List.of(inner));
        }
        return waiting.isEmpty();
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new BadInputException(path + " does not exist, or may not be read.", e);
        }
    }
}
