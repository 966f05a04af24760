package org.loom.json.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.loom.facts.BadInputException;
import org.loom.facts.Formula;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.json.internal.syntax.Value;

/** What the readers of one file share: its text, its edition and its findings. */
final class Context {
    private static final int MAX_FINDINGS = 50;

    private final Source source;
    private final Function<String, Formula> conditions;
    private final boolean later;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    Context(Source source, Function<String, Formula> conditions, boolean later) {
        this.source = source;
        this.conditions = conditions;
        this.later = later;
    }

    /** The same file, for a first look whose findings are thrown away. */
    Context quiet() {
        return new Context(source, conditions, later);
    }

    boolean later() {
        return later;
    }

    Origin origin(Value value) {
        return new Origin(source, value.start(), value.end() - value.start());
    }

    Formula formula(Value text) {
        try {
            return conditions.apply(text.text());
        } catch (BadInputException e) {
            error("syntax", e.getMessage(), text);
            return new Formula.Always(true);
        }
    }

    void error(String code, String message, Value where) {
        report(Finding.error(code, message, origin(where)));
    }

    void warning(String code, String message, Value where) {
        report(Finding.warning(code, message, origin(where)));
    }

    /** A program that wrote one key wrongly wrote it wrongly everywhere, so a message stands once, with a count. */
    private void report(Finding finding) {
        if (repeats.merge(finding.message(), 1, Integer::sum) == 1) {
            findings.add(finding);
        }
    }

    List<Finding> findings() {
        return findings.stream().sorted(Comparator.comparing(Finding::severity)).limit(MAX_FINDINGS).map(finding -> {
            int more = repeats.getOrDefault(finding.message(), 1) - 1;
            return more == 0 ? finding : new Finding(finding.severity(), finding.code(), finding.message()
                    + " The same holds in " + more + (more == 1 ? " more place." : " more places."), finding.origin(),
                    finding.nodes());
        }).toList();
    }
}
