package org.loom.ui.internal.build;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.loom.ui.internal.workspace.Locations;

/** Keeps the outputs of each world in a folder of its own, under the project's folder of outputs. */
public final class OutputFiles {
    public static final String FOLDER = "Outputs";

    private OutputFiles() {
    }

    static Optional<IFile> rootIn(IProject project, Path root) {
        return Locations.handles(root).stream().filter(file -> file.getProject().equals(project) && file.exists())
                .findFirst();
    }

    /** Writes one output of a world, or with no text deletes it. Does nothing if the world has been deleted. */
    static void write(IProject project, Path root, String name, Optional<String> text) throws CoreException {
        Optional<IFolder> folder = folderOf(project, root);
        if (folder.isEmpty() || !isOurs(project.getFolder(FOLDER))) {
            return;
        }
        IFile file = folder.get().getFile(name);
        if (text.isPresent()) {
            create(folder.get());
            file.write(text.get().getBytes(StandardCharsets.UTF_8), true, true, false, null);
        } else {
            file.delete(true, null);
        }
    }

    /** Deletes the outputs of all other worlds. Only what the builder made is marked as derived. */
    static void retain(IProject project, Set<Path> roots) throws CoreException {
        IFolder outputs = project.getFolder(FOLDER);
        if (outputs.exists() && outputs.isDerived()) {
            prune(outputs, roots.stream().flatMap(root -> folderOf(project, root).stream())
                    .collect(Collectors.toSet()));
        }
    }

    private static void prune(IFolder folder, Set<IFolder> kept) throws CoreException {
        for (IResource member : folder.members()) {
            if (member instanceof IFolder inner) {
                prune(inner, kept);
            } else if (member.isDerived() && !kept.contains(folder)) {
                member.delete(true, null);
            }
        }
        if (folder.isDerived() && folder.members().length == 0) {
            folder.delete(true, null);
        }
    }

    private static boolean isOurs(IFolder outputs) {
        return !outputs.exists() || outputs.isDerived();
    }

    private static Optional<IFolder> folderOf(IProject project, Path root) {
        return rootIn(project, root)
                .map(file -> project.getFolder(FOLDER).getFolder(file.getProjectRelativePath().removeFileExtension()));
    }

    private static void create(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            create(folder.getParent());
            folder.create(IResource.FORCE | IResource.DERIVED, true, null);
        }
    }
}
