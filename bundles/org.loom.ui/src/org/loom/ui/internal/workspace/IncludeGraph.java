package org.loom.ui.internal.workspace;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.loom.dsl.ide.LoomText;
import org.loom.facts.BadInputException;

import com.google.common.collect.ImmutableSet;
import com.google.common.graph.Traverser;

/** Which of the workspace's {@code .loom} files include which. A root is a file that no other includes. */
public final class IncludeGraph {
    private record Scan(long stamp, List<Path> includes) {
    }

    /** Saves reading every file again for each keystroke. */
    private static final Map<Path, Scan> SCANS = new ConcurrentHashMap<>();

    private final Map<Path, List<Path>> includes = new TreeMap<>();
    private final Map<Path, Set<Path>> worlds = new TreeMap<>();

    private IncludeGraph() {
    }

    public static IncludeGraph of(Buffers buffers) throws CoreException {
        IncludeGraph graph = new IncludeGraph();
        ResourcesPlugin.getWorkspace().getRoot().accept(proxy -> {
            if (proxy.getType() == IResource.FILE && Locations.isLoom(proxy.getName())) {
                Locations.of(proxy.requestResource()).ifPresent(file -> graph.includes.put(file,
                        includesOf(file, proxy.getModificationStamp(), buffers)));
            }
            return !proxy.isDerived();
        }, IResource.NONE);
        SCANS.keySet().retainAll(graph.includes.keySet());
        graph.findWorlds();
        return graph;
    }

    public Set<Path> roots() {
        return worlds.keySet();
    }

    /** A root and all that it includes, with the files that are missing. */
    public Set<Path> filesOf(Path root) {
        return worlds.getOrDefault(root, Set.of(root));
    }

    /** The roots of the worlds that a file is part of. A file outside the workspace is a world of its own. */
    public List<Path> rootsOf(Path file) {
        List<Path> roots = roots().stream().filter(root -> filesOf(root).contains(file)).toList();
        return roots.isEmpty() ? List.of(file) : roots;
    }

    private void findWorlds() {
        Set<Path> included = includes.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        Set<Path> reached = new HashSet<>();
        // Files that include each other in a ring have no root, so the first of them stands in as one.
        Stream.concat(includes.keySet().stream().filter(file -> !included.contains(file)), includes.keySet().stream())
                .forEachOrdered(file -> {
                    if (!reached.contains(file)) {
                        worlds.put(file, reachedFrom(file));
                        reached.addAll(worlds.get(file));
                    }
                });
    }

    private Set<Path> reachedFrom(Path root) {
        Traverser<Path> traverser = Traverser.forGraph(file -> includes.getOrDefault(file, List.of()));
        return ImmutableSet.copyOf(traverser.breadthFirst(root));
    }

    private static List<Path> includesOf(Path file, long stamp, Buffers buffers) {
        if (buffers.unsaved(file).isPresent()) {
            return scan(file, buffers);
        }
        // A file that is deleted and made again begins with the workspace's first stamp, so the disk's counts too.
        long both = 31 * stamp + file.toFile().lastModified();
        return SCANS.compute(file, (key, known) ->
                known != null && known.stamp() == both ? known : new Scan(both, scan(file, buffers))).includes();
    }

    private static List<Path> scan(Path file, Buffers buffers) {
        try {
            return LoomText.of(file.toString(), buffers.read(file)).includes().stream()
                    .map(written -> file.resolveSibling(written.replace('\\', '/')).normalize()).toList();
        } catch (BadInputException | InvalidPathException unreadable) {
            // The check of its world reports that.
            return List.of();
        }
    }
}
