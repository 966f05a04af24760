package org.loom.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Set;

import org.loom.facts.check.Finding;

/**
 * What is marked on a diagram. It never moves anything.
 *
 * @param findings each marks the first node that it concerns
 * @param prevented the events that fall in a branch
 * @param enabled the events that only the branch has
 */
public record Overlay(List<Finding> findings, Set<String> prevented, Set<String> enabled) {
    public static final Overlay NONE = new Overlay(List.of(), Set.of(), Set.of());

    public Overlay {
        findings = List.copyOf(findings);
        prevented = Set.copyOf(prevented);
        enabled = Set.copyOf(enabled);
    }

    public Overlay marking(List<Finding> newFindings) {
        return new Overlay(newFindings, prevented, enabled);
    }

    public Overlay branch(Collection<String> newPrevented, Collection<String> newEnabled) {
        return new Overlay(findings, Set.copyOf(newPrevented), Set.copyOf(newEnabled));
    }
}
