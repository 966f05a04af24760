package org.loom.causal.calculus;

import java.util.List;

import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.diagram.Rules;
import org.loom.facts.check.Subject;

/**
 * What the three rules of the counterfactual calculus say of a query before it is replayed.
 *
 * @param consistent Rule 1: interventions that set what canon has as they take hold. They still pin it from then on
 * @param redundantEvidence Rule 2: evidence that is d-separated from the targets in the branch, given the evidence
 *        that is not listed. With no targets, everything that an intervention reaches counts as one
 * @param excluded Rule 3: interventions that cannot reach the targets. All can be dropped together, and the targets
 *        come out the same
 */
public record Preflight(List<Intervention> consistent, List<String> redundantEvidence, List<Intervention> excluded) {

    /**
     * @param targets the nodes that the question is about; may be empty
     * @param confounders whether variables with a common parent may have an unobserved common cause. Only Rule 2 can
     *        be affected, as a common cause opens no directed path
     * @throws BadInputException for an unknown name, a value out of range, or interventions at odds with each other
     */
    public static Preflight run(Subject subject, WhatIfQuery query, List<String> targets, boolean confounders) {
        return Rules.apply(subject, query, targets, confounders);
    }
}
