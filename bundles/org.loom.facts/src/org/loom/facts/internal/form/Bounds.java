package org.loom.facts.internal.form;

import java.util.List;
import java.util.function.Consumer;

import org.loom.facts.Numbers;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** Reports the numbers of one fact that are out of range. */
record Bounds(Consumer<Finding> findings, Severity severity, Origin origin, List<String> nodes) {
    private static final String CODE = "out-of-range";
    private static final int LONGEST = 24;

    Bounds at(Origin part) {
        return new Bounds(findings, severity, part, nodes);
    }

    /** For numbers that the engines can do with as they are. */
    Bounds lenient() {
        return new Bounds(findings, Severity.WARNING, origin, nodes);
    }

    void unit(String what, double value) {
        between(what, value, 0, 1);
    }

    void between(String what, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            report(what + " must be from " + Numbers.text(lowest) + " to " + Numbers.text(highest), value);
        }
    }

    void atLeast(String what, long value, long lowest) {
        if (value < lowest) {
            report(what + " must be at least " + lowest, value);
        }
    }

    private void report(String rule, double value) {
        String shown = Numbers.text(value);
        findings.accept(new Finding(severity, CODE, rule + ", but is " + (shown.length() > LONGEST ? value : shown)
                + ".", origin.near(value), nodes));
    }
}
