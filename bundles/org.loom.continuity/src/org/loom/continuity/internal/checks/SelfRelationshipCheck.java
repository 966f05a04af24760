package org.loom.continuity.internal.checks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

import org.loom.facts.Origin;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.osgi.service.component.annotations.Component;

/** A character has a relationship with themselves. */
@Component(service = Check.class)
public final class SelfRelationshipCheck implements Check {
    private static final String CODE = "self-relationship";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Map<String, Origin> places = new LinkedHashMap<>();
        subject.facts().relationships().stream().filter(tie -> tie.source().equals(tie.target()))
                .forEach(tie -> places.putIfAbsent(tie.source(), tie.meta().origin()));
        subject.facts().edges().stream().filter(edge -> edge.target().equals(edge.counterpart()))
                .forEach(edge -> places.putIfAbsent(edge.target(), edge.meta().origin()));
        places.forEach((character, origin) -> findings.accept(Finding.warning(CODE, character
                + " has a relationship toward " + character + ". How one feels about oneself is a trait.", origin,
                character)));
    }
}
