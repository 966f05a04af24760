package org.loom.dsl.internal.load;

import java.util.List;

import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.facts.check.Finding;
import org.loom.model.Element;
import org.loom.model.World;

/**
 * A root file and all that it includes.
 *
 * @param files the root first
 * @param elements the declarations of all files, each include replaced by what it stands for
 * @param whole false if a file or a part of one could not be read
 */
public record LoadedWorld(List<ParsedFile> files, List<Element> elements, List<Finding> findings, boolean whole) {

    public World root() {
        return files.get(0).world();
    }
}
