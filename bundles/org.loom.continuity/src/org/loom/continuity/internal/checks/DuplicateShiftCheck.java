package org.loom.continuity.internal.checks;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.osgi.service.component.annotations.Component;

/** One event moves one axis of a relationship twice, so that the shift counts double. */
@Component(service = Check.class)
public final class DuplicateShiftCheck implements Check {
    private static final String CODE = "duplicate-shift";

    private record Shift(String source, AxisKey axis, long time) {
    }

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Set<Shift> seen = new HashSet<>();
        for (EdgeFact edge : subject.facts().edges()) {
            edge.axis().filter(axis -> !seen.add(new Shift(edge.source(), axis, edge.time())))
                    .ifPresent(axis -> findings.accept(Finding.warning(CODE, edge.source() + " moves " + axis.source()
                            + "'s " + axis.axis().getLiteral() + " toward " + axis.target() + " twice.",
                            edge.meta().origin(), edge.source(), axis.source(), axis.target())));
        }
    }
}
