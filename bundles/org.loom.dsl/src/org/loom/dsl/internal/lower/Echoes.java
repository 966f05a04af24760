package org.loom.dsl.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.loom.facts.check.Finding;

/** A wrong declaration gives the same error wherever its name is used, and is still one mistake. */
final class Echoes {
    private static final int SHOWN = 3;

    private Echoes() {
    }

    /** The findings, with at most three alike that blame one node. The first of them tells how many there are. */
    static List<Finding> damped(List<Finding> findings) {
        Map<String, Integer> counts = new HashMap<>();
        findings.forEach(finding -> counts.merge(key(finding), 1, Integer::sum));
        Map<String, Integer> seen = new HashMap<>();
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : findings) {
            int count = finding.isError() && !finding.nodes().isEmpty() ? counts.get(key(finding)) : 1;
            int number = seen.merge(key(finding), 1, Integer::sum);
            if (count > SHOWN && number == 1) {
                kept.add(new Finding(finding.severity(), finding.code(), finding.message() + " The same holds in "
                        + (count - 1) + " more places.", finding.origin(), finding.nodes()));
            } else if (count <= SHOWN || number <= SHOWN) {
                kept.add(finding);
            }
        }
        return kept;
    }

    private static String key(Finding finding) {
        return finding.message() + finding.nodes();
    }
}
