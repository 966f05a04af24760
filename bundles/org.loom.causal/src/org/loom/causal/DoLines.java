package org.loom.causal;

import java.util.List;
import java.util.Optional;

import org.loom.facts.BadInputException;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.Internal;
import org.loom.facts.WhatIfFact;
import org.loom.model.Relation;
import org.loom.model.Status;

/** Turns a {@code do} line of the language into interventions. */
@Internal
public final class DoLines {
    private DoLines() {
    }

    /**
     * @throws BadInputException if the line does not name one value for each thing that it speaks of
     */
    public static List<Intervention> interventions(Formula line) {
        if (line instanceof Formula.All all) {
            return all.operands().stream().flatMap(operand -> interventions(operand).stream()).toList();
        }
        Optional<Intervention> intervention = line instanceof Formula.Not not ? denied(not.operand()) : asserted(line);
        return List.of(intervention.orElseThrow(() -> new BadInputException("'do " + FormulaText.of(line)
                + "' does not say what exactly is to be so. Give one value, as in 'do Oda.trust = 0.2', "
                + "'do Oda is dead' or 'do not OdaSigns'.")));
    }

    private static Optional<Intervention> asserted(Formula term) {
        if (term instanceof Formula.Occurs occurs) {
            return Optional.of(new Intervention.SetEvent(occurs.event(), true));
        } else if (term instanceof Formula.TraitIs is && is.relation() == Relation.EQUAL) {
            return Optional.of(new Intervention.SetTrait(is.subject(), is.trait(), is.value()));
        } else if (term instanceof Formula.AxisIs is && is.relation() == Relation.EQUAL) {
            return Optional.of(new Intervention.SetAxis(is.key(), is.value()));
        } else if (term instanceof Formula.MagnitudeIs is && is.relation() == Relation.EQUAL) {
            return Optional.of(new Intervention.SetMagnitude(is.worldTrait(), is.value()));
        } else if (term instanceof Formula.StatusIs is) {
            Status status = is.status();
            return Optional.of(new Intervention.SetStatus(is.entity(), status == null ? Status.HEALTHY : status));
        } else if (term instanceof Formula.IsAt at) {
            return Optional.of(new Intervention.SetLocation(at.subject(), at.location()));
        } else if (term instanceof Formula.Has has) {
            return Optional.of(new Intervention.SetOwner(has.object(), has.entity()));
        } else if (term instanceof Formula.Believes believes) {
            return Optional.of(new Intervention.SetBelief(believes.entity(), believes.target(), believes.text(), true));
        } else if (term instanceof Formula.IsOpen open) {
            return Optional.of(new Intervention.SetChannel(open.channel(), true));
        }
        return term instanceof Formula.TruthIs is ? Optional.of(new Intervention.SetTruth(is.event(), is.truth()))
                : Optional.empty();
    }

    private static Optional<Intervention> denied(Formula term) {
        if (term instanceof Formula.Not not) {
            return asserted(not.operand());
        } else if (term instanceof Formula.Occurs occurs) {
            return Optional.of(new Intervention.SetEvent(occurs.event(), false));
        } else if (term instanceof Formula.IsOpen open) {
            return Optional.of(new Intervention.SetChannel(open.channel(), false));
        } else if (term instanceof Formula.Has has) {
            return Optional.of(new Intervention.SetOwner(has.object(), null));
        }
        return term instanceof Formula.Believes believes
                ? Optional.of(new Intervention.SetBelief(believes.entity(), believes.target(), believes.text(), false))
                : Optional.empty();
    }

    /** The query that a named what-if stands for. */
    public static WhatIfQuery query(WhatIfFact whatIf) {
        return WhatIfQuery.of(whatIf.interventions().stream().flatMap(step -> interventions(step.formula()).stream())
                .toList()).from(whatIf.time()).given(whatIf.evidence());
    }
}
