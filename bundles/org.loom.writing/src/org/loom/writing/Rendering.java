package org.loom.writing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What came of the loop.
 *
 * @param rounds every draft, in order
 * @param error why the loop stopped early; null if it passed or ran out of rounds
 */
public record Rendering(List<Round> rounds, @Nullable String error) {

    public Rendering {
        rounds = List.copyOf(rounds);
    }

    /** The draft that passed; else the least faulty of those that were audited whole, and of equals the latest. */
    public Optional<Round> best() {
        return rounds.stream().filter(round -> round.audit().whole()).min(faults(Violation.Severity.CRITICAL)
                .thenComparing(faults(Violation.Severity.MAJOR)).thenComparing(faults(Violation.Severity.MINOR))
                .thenComparingInt(round -> -round.iteration()));
    }

    private static Comparator<Round> faults(Violation.Severity severity) {
        return Comparator.comparingLong(
                round -> round.audit().violations().stream().filter(found -> found.severity() == severity).count());
    }
}
