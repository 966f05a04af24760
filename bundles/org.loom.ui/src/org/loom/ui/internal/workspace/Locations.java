package org.loom.ui.internal.workspace;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.loom.facts.Source;

/** Converts between the workspace's resources and the absolute, normal paths by which worlds know their files. */
public final class Locations {

    private Locations() {
    }

    public static boolean isLoom(Path file) {
        return isLoom(file.toString());
    }

    public static boolean isLoom(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".loom");
    }

    public static Path of(Source source) {
        return Path.of(source.file()).toAbsolutePath().normalize();
    }

    /** Empty for what is not on the local disk. */
    public static Optional<Path> of(URI uri) {
        return Optional.ofNullable(uri).map(URIUtil::toPath).map(path -> path.toPath().normalize());
    }

    public static Optional<Path> of(IResource resource) {
        return of(resource.getLocationURI());
    }

    /** The file that a document holds. Empty for one that no file backs, as in a comparison of two versions. */
    public static Optional<Path> of(IDocument document) {
        return Optional.ofNullable(document).map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer)
                .map(IFileBuffer::getFileStore).flatMap(store -> of(store.toURI()));
    }

    /** The workspace's names for a file, which need not exist. There are several if linked folders overlap. */
    public static List<IFile> handles(Path file) {
        return List.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()));
    }
}
