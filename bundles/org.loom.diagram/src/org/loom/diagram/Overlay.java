package org.loom.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import com.google.common.collect.Sets;
import org.loom.facts.EventFact;
import org.loom.facts.check.Finding;
import org.loom.story.Story;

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

    /** The events that occur in only one of canon and a branch of it. */
    public static Overlay between(Story canon, Story branch) {
        Set<String> before = canon.canon().stream().map(EventFact::id).collect(Collectors.toSet());
        Set<String> after = branch.canon().stream().map(EventFact::id).collect(Collectors.toSet());
        return NONE.branch(Sets.difference(before, after), Sets.difference(after, before));
    }

    public Overlay marking(List<Finding> newFindings) {
        return new Overlay(newFindings, prevented, enabled);
    }

    public Overlay branch(Collection<String> newPrevented, Collection<String> newEnabled) {
        return new Overlay(findings, Set.copyOf(newPrevented), Set.copyOf(newEnabled));
    }
}
