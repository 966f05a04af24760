package org.loom.facts.internal.form;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.AxisKey;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.ExpectationFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.WhatIfFact;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** Formulas name traits that exist and values that can be, and only expectations ask about knowledge and scores. */
final class FormulaRule {
    private enum Use { CONDITION, INTERVENTION, EXPECTATION }

    private final Survey survey;
    private final Consumer<Finding> findings;
    private final Map<String, Set<String>> traits = new HashMap<>();

    private FormulaRule(Survey survey, Consumer<Finding> findings) {
        this.survey = survey;
        this.findings = findings;
        for (EntityFact entity : survey.facts().entities()) {
            traitsOf(entity.id()).addAll(entity.traits().keySet());
            entity.timeline().forEach(change -> traitsOf(entity.id()).addAll(change.entity().traits().keySet()));
        }
        survey.facts().locations().forEach(place -> traitsOf(place.id()).addAll(place.ambients().keySet()));
    }

    static void check(Survey survey, Consumer<Finding> findings) {
        FormulaRule rule = new FormulaRule(survey, findings);
        for (EventFact event : survey.facts().events()) {
            Formula when = event.when();
            if (when != null) {
                rule.formula(when, Use.CONDITION, event.meta().origin(), List.of(event.id()));
            }
        }
        for (WhatIfFact whatIf : survey.facts().whatIfs()) {
            whatIf.interventions().forEach(
                    step -> rule.formula(step.formula(), Use.INTERVENTION, step.origin(), List.of()));
            whatIf.expectations().forEach(rule::expectation);
        }
        survey.facts().expectations().forEach(rule::expectation);
    }

    private void expectation(ExpectationFact expectation) {
        formula(expectation.formula(), Use.EXPECTATION, expectation.origin(), List.of());
    }

    private void formula(Formula formula, Use use, Origin origin, List<String> nodes) {
        // A comparison with an impossible value still has an answer. Setting such a value has none.
        Severity severity = use == Use.INTERVENTION ? Severity.ERROR : Severity.WARNING;
        Bounds bounds = new Bounds(findings, severity, origin, nodes);
        for (Formula term : formula.terms()) {
            if (term instanceof Formula.TraitIs is) {
                trait(is, origin, nodes);
                bounds.unit("The trait " + Names.quoted(is.trait()), is.value());
            } else if (term instanceof Formula.AxisIs is) {
                bounds.between(RangeRule.name(is.key()), is.value(), is.key().lowest(), 1);
            } else if (term instanceof Formula.MagnitudeIs is) {
                bounds.unit("A magnitude", is.value());
            } else if (use != Use.EXPECTATION && (term instanceof Formula.Knows || term instanceof Formula.ScoreIs)) {
                findings.accept(new Finding(Severity.ERROR, "misplaced-term", "'" + FormulaText.of(term)
                        + "' can stand only in an expectation, because scores and knowledge follow from the story.",
                        origin.near(term instanceof Formula.ScoreIs is ? is.score() : "knows"), nodes));
            }
        }
    }

    private void trait(Formula.TraitIs is, Origin origin, List<String> nodes) {
        Set<String> known = traits.get(is.subject());
        if (known == null || known.contains(is.trait())) {
            return;
        }
        boolean place = survey.node(is.subject()) instanceof LocationFact;
        String hint = !place && AxisKey.axisNamed(is.trait()).isPresent()
                ? " For the relationship, add 'toward' and a name." : Names.suggestion(is.trait(), known);
        findings.accept(new Finding(Severity.ERROR, "unknown-trait", Names.quoted(is.subject()) + " has no "
                + (place ? "ambient value" : "trait") + " called " + Names.quoted(is.trait()) + "." + hint,
                origin.near(is.trait()), nodes));
    }

    private Set<String> traitsOf(String id) {
        return traits.computeIfAbsent(id, unseen -> new LinkedHashSet<>());
    }
}
