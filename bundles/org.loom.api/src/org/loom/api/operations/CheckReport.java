package org.loom.api.operations;

import java.util.List;

import org.loom.facts.Origin;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** All that is wrong with some worlds. */
public record CheckReport(List<Issue> issues, long errors, long warnings, long infos) {

    /** A finding, with its place. */
    public record Issue(Severity severity, String code, String message, String file, int line, int column,
            List<String> nodes) {

        public static Issue of(Finding finding) {
            Origin origin = finding.origin();
            return new Issue(finding.severity(), finding.code(), finding.message(), origin.file(), origin.line(),
                    origin.column(), finding.nodes());
        }
    }

    public static CheckReport of(List<Finding> findings) {
        return new CheckReport(findings.stream().map(Issue::of).toList(), count(findings, Severity.ERROR),
                count(findings, Severity.WARNING), count(findings, Severity.INFO));
    }

    private static long count(List<Finding> findings, Severity severity) {
        return findings.stream().filter(finding -> finding.severity() == severity).count();
    }

    /**
     * @param strict whether warnings fail too
     */
    public boolean passes(boolean strict) {
        return errors == 0 && (!strict || warnings == 0);
    }
}
