package org.loom.facts.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.loom.facts.Facts;
import org.loom.facts.Names;
import org.loom.facts.WaiverFact;
import org.loom.facts.check.Finding;

/** Applies the waivers of a world, and remembers which of them were needed. */
public final class Waivers {
    private final Map<String, List<WaiverFact>> byNode = new LinkedHashMap<>();
    private final Set<WaiverFact> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Set<String>> codesSeen = new HashMap<>();

    public Waivers(Facts facts) {
        facts.nodes().stream().filter(node -> !node.waivers().isEmpty())
                .forEach(node -> byNode.putIfAbsent(node.id(), node.waivers()));
    }

    /** Whether the author accepts the finding. An error is never accepted. */
    public boolean waive(Finding finding) {
        boolean waived = false;
        for (String id : finding.isError() ? List.<String>of() : finding.nodes()) {
            for (WaiverFact waiver : byNode.getOrDefault(id, List.of())) {
                codesSeen.computeIfAbsent(id, unseen -> new LinkedHashSet<>()).add(finding.code());
                String other = waiver.other();
                if (waiver.code().equals(finding.code()) && (other == null || finding.nodes().contains(other))) {
                    used.add(waiver);
                    waived = true;
                }
            }
        }
        return waived;
    }

    /** A note on each waiver that has waived nothing so far. */
    public List<Finding> unused() {
        List<Finding> notes = new ArrayList<>();
        byNode.forEach((id, waivers) -> waivers.stream().filter(waiver -> !used.contains(waiver))
                .forEach(waiver -> notes.add(note(id, waiver))));
        return notes;
    }

    private Finding note(String id, WaiverFact waiver) {
        String other = waiver.other();
        List<String> codes = codesSeen.getOrDefault(id, Set.of()).stream().filter(code -> !code.equals(waiver.code()))
                .toList();
        return Finding.info("unused-waiver", "This waives nothing: there is no " + waiver.code() + " warning about "
                + Names.quoted(id) + (other == null ? "" : " and " + Names.quoted(other)) + "."
                + Names.suggestion(waiver.code(), codes), waiver.origin(), id);
    }
}
