package org.loom.facts.check;

import java.util.List;

import org.loom.facts.Facts;
import org.loom.facts.Internal;
import org.loom.facts.Source;

/**
 * What a reader made of a file.
 *
 * @param findings what the format itself found wrong, such as syntax errors; the checks of form come later
 * @param whole false if some of the text could not be understood, so that the facts are only a part of the world
 * @param sources the root file first, then those that it includes
 */
@Internal
public record Reading(Facts facts, List<Finding> findings, boolean whole, List<Source> sources) {

    public Reading {
        findings = List.copyOf(findings);
        sources = List.copyOf(sources);
    }
}
