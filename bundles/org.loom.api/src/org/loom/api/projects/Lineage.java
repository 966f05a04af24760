package org.loom.api.projects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.history.Version;
import org.loom.history.VersionTree;

/** The lines of descent in a tree of versions. */
public final class Lineage {
    private final Map<Integer, Version> versions = new LinkedHashMap<>();
    private final ListMultimap<Integer, Version> children = ArrayListMultimap.create();

    /**
     * A run of versions with no fork in it.
     *
     * @param versions from its first, which is the root or follows a fork or a change of world, to its head
     */
    public record Run(List<Version> versions) {
        public Version first() {
            return versions.get(0);
        }

        public Version head() {
            return versions.get(versions.size() - 1);
        }
    }

    public Lineage(VersionTree tree) {
        for (Version version : tree.versions()) {
            versions.put(version.version(), version);
            Integer ancestor = version.ancestor();
            if (ancestor != null) {
                children.put(ancestor, version);
            }
        }
    }

    /** Every version is in one. A run goes on with the oldest child that is, like it, factual or shadow. */
    public List<Run> runs() {
        Set<Version> continuing = versions.values().stream().flatMap(version -> heir(version).stream())
                .collect(Collectors.toSet());
        return versions.values().stream().filter(version -> !continuing.contains(version)).map(first -> {
            List<Version> run = new ArrayList<>();
            for (Optional<Version> next = Optional.of(first); next.isPresent(); next = heir(next.get())) {
                run.add(next.get());
            }
            return new Run(run);
        }).toList();
    }

    /** A version and all that descend from it, each after its own descendants. */
    public List<Integer> subtree(int version) {
        List<Integer> found = new ArrayList<>(List.of(version));
        for (int i = 0; i < found.size(); i++) {
            children.get(found.get(i)).forEach(child -> found.add(child.version()));
        }
        Collections.reverse(found);
        return found;
    }

    private Optional<Version> heir(Version version) {
        return children.get(version.version()).stream().filter(child -> child.worldId() == version.worldId())
                .findFirst();
    }
}
