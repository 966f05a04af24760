package org.loom.history;

import java.util.List;
import java.util.stream.Stream;

import org.loom.facts.BadInputException;
import org.loom.facts.Names;

/**
 * All that one version holds.
 *
 * @param files the root file, then those that it includes
 * @param bystanders files that were no part of the world, and were saved because a checkout was about to replace them
 */
public record Contents(Version version, Notes notes, List<StoredFile> files, List<StoredFile> bystanders) {
    public Contents {
        files = List.copyOf(files);
        bystanders = List.copyOf(bystanders);
    }

    public StoredFile root() {
        return files.get(0);
    }

    /**
     * One of its files, by path.
     *
     * @throws BadInputException if it has no such file
     */
    public StoredFile file(String path) {
        List<StoredFile> all = Stream.concat(files.stream(), bystanders.stream()).toList();
        return all.stream().filter(file -> file.path().equals(path)).findFirst()
                .orElseThrow(() -> new BadInputException("Version " + version.version() + " has no file " + path
                        + ". It has " + Names.list(all.stream().map(StoredFile::path).toList(), "and") + "."));
    }

    /** Whether it has exactly these files. The root file may have been renamed since. */
    boolean holds(List<StoredFile> others) {
        return files.size() == others.size() && root().hasBytesOf(others.get(0))
                && files.subList(1, files.size()).equals(others.subList(1, others.size()));
    }
}
