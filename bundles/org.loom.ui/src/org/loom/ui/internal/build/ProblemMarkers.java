package org.loom.ui.internal.build;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;
import org.loom.ui.internal.workspace.Locations;

import com.google.common.base.Ascii;

/** Shows findings as problem markers. Each remembers its world, as a chapter can be part of several. */
public final class ProblemMarkers {
    public static final String TYPE = "org.loom.ui.problem";
    public static final String CODE = "code";
    static final String ROOT = "root";
    /** More than anyone reads, and as many as the editor draws without delay. */
    private static final int MOST = 1000;
    private static final int LONGEST_MESSAGE = 2000;

    private ProblemMarkers() {
    }

    /** The root file of the world in which a marker's problem was found. */
    public static Path rootOf(IMarker marker) {
        return Path.of(marker.getAttribute(ROOT, ""));
    }

    public static String messageOf(Finding finding) {
        return Ascii.truncate(finding.message(), LONGEST_MESSAGE, "\u2026");
    }

    static void replace(Path root, List<Finding> findings) throws CoreException {
        delete(root::equals);
        Map<Source, List<IFile>> files = new HashMap<>();
        List<Finding> shown = findings.stream().sorted(Comparator.comparing(Finding::severity)).limit(MOST).toList();
        for (Finding finding : shown) {
            List<IFile> homes = files.computeIfAbsent(finding.origin().source(), each -> existing(Locations.of(each)));
            for (IFile file : homes) {
                file.createMarker(TYPE, placed(root, finding));
            }
            if (homes.isEmpty()) {
                String place = finding.origin().file().isEmpty() ? "" : finding.origin() + ": ";
                markRoot(root, finding.severity(), finding.code(), place + messageOf(finding));
            }
        }
        if (findings.size() > MOST) {
            markRoot(root, Severity.INFO, "too-many", "Only the first " + MOST + " of " + findings.size()
                    + " problems are shown. 'loom check' lists them all.");
        }
    }

    static void markRoot(Path root, Severity severity, String code, String message) throws CoreException {
        for (IFile file : existing(root)) {
            file.createMarker(TYPE, attributes(root, severity, code, message));
        }
    }

    static void retain(Set<Path> roots) throws CoreException {
        delete(root -> !roots.contains(root));
    }

    static void clear(IProject project) throws CoreException {
        project.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    }

    private static void delete(Predicate<Path> ofRoot) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.deleteMarkers(Stream.of(workspace.getRoot().findMarkers(TYPE, false, IResource.DEPTH_INFINITE))
                .filter(marker -> ofRoot.test(rootOf(marker))).toArray(IMarker[]::new));
    }

    private static List<IFile> existing(Path file) {
        return Locations.handles(file).stream().filter(IFile::exists).toList();
    }

    private static Map<String, Object> placed(Path root, Finding finding) {
        Origin origin = finding.origin();
        int size = origin.source().text().length();
        // A problem of no width, as at the end of the text, borrows a character so that it can be seen.
        int end = Math.min(size, origin.offset() + Math.max(1, origin.length()));
        Map<String, Object> attributes = attributes(root, finding.severity(), finding.code(), messageOf(finding));
        attributes.put(IMarker.CHAR_START, Math.max(0, Math.min(origin.offset(), end - 1)));
        attributes.put(IMarker.CHAR_END, end);
        attributes.put(IMarker.LINE_NUMBER, origin.line());
        return attributes;
    }

    private static Map<String, Object> attributes(Path root, Severity severity, String code, String message) {
        int level = switch (severity) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case INFO -> IMarker.SEVERITY_INFO;
        };
        return new HashMap<>(
                Map.of(IMarker.SEVERITY, level, IMarker.MESSAGE, message, CODE, code, ROOT, root.toString()));
    }
}
