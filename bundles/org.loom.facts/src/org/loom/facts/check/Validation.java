package org.loom.facts.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.loom.facts.Facts;
import org.loom.facts.Internal;
import org.loom.facts.Source;
import org.loom.facts.internal.form.FormChecks;
import org.loom.facts.internal.form.Waivers;

/** Gathers everything that is wrong with a world. */
@Internal
public final class Validation {
    private Validation() {
    }

    /**
     * The reading's own findings; the checks of form, if it is whole; and then the contributed checks of the given
     * stages, unless there is a fault of form. Waived findings are left out, and the rest stand in text order.
     *
     * @param subject holds the reading's facts
     */
    public static List<Finding> run(Reading reading, Subject subject, Set<Check.Stage> stages) {
        List<Finding> found = new ArrayList<>(reading.findings());
        if (reading.whole()) {
            found.addAll(FormChecks.run(subject.facts()));
        }
        List<Check> checks = stages.isEmpty() ? List.of() : Contributions.of(Check.class);
        boolean sound = reading.whole() && found.stream().noneMatch(Finding::isError);
        for (Check.Stage stage : Check.Stage.values()) {
            if (sound && stages.contains(stage)) {
                checks.stream().filter(check -> check.stage() == stage)
                        .forEach(check -> check.check(subject, found::add));
                sound = stage != Check.Stage.FORM || found.stream().noneMatch(Finding::isError);
            }
        }
        Waivers waivers = new Waivers(subject.facts());
        found.removeIf(waivers::waive);
        if (sound && stages.contains(Check.Stage.CONTINUITY)) {
            found.addAll(waivers.unused());
        }
        return found.stream().distinct().sorted(byPosition(reading.sources())).toList();
    }

    /** The faults of form of facts that come from no file, such as a branch or an extracted world. */
    public static List<Finding> ofForm(Facts facts) {
        return run(new Reading(facts, List.of(), true, List.of()), new Subject(facts), Set.of(Check.Stage.FORM));
    }

    private static Comparator<Finding> byPosition(List<Source> sources) {
        Map<String, Integer> order = new HashMap<>();
        sources.forEach(source -> order.putIfAbsent(source.file(), order.size()));
        return Comparator.comparingInt((Finding finding) -> order.getOrDefault(finding.origin().file(), order.size()))
                .thenComparingInt(finding -> finding.origin().offset()).thenComparing(Finding::severity);
    }
}
