package org.loom.dsl.internal.syntax;

import java.util.List;

import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.model.World;

/**
 * One file as a model.
 *
 * @param world sound in its shape: what could not be understood is left out
 * @param whole false if anything was left out
 */
public record ParsedFile(Source source, World world, List<Finding> findings, boolean whole) {
}
