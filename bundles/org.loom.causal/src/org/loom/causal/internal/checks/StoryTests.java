package org.loom.causal.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.loom.causal.CausalEngine;
import org.loom.causal.DoLines;
import org.loom.causal.Intervention;
import org.loom.causal.Shadow;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.replay.QueryCheck;
import org.loom.facts.BadInputException;
import org.loom.facts.ExpectationFact;
import org.loom.facts.FormulaText;
import org.loom.facts.Origin;
import org.loom.facts.WhatIfFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Runs the author's named what-ifs and expectations. */
@Component
public final class StoryTests implements Check {
    private static final String BAD_TEST = "bad-test";

    @Override
    public Stage stage() {
        return Stage.TESTS;
    }

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        subject.facts().expectations()
                .forEach(expectation -> test(expectation, new Examination(subject, null), "", findings));
        for (WhatIfFact whatIf : subject.facts().whatIfs()) {
            replay(whatIf, subject, findings).ifPresent(shadow -> whatIf.expectations().forEach(expectation -> test(
                    expectation, new Examination(subject, shadow), " in " + whatIf.name(), findings)));
        }
    }

    private static Optional<Shadow> replay(WhatIfFact whatIf, Subject subject, Consumer<Finding> findings) {
        Origin place = whatIf.origin();
        try {
            // Line by line first, so that a fault is reported at the line that brings it.
            List<Intervention> sofar = new ArrayList<>();
            for (WhatIfFact.Step step : whatIf.interventions()) {
                place = step.origin();
                sofar.addAll(DoLines.interventions(step.formula()));
                QueryCheck.check(WhatIfQuery.of(sofar), Story.of(subject));
            }
            place = whatIf.origin().near("evidence");
            return Optional.of(CausalEngine.of(subject).replay(DoLines.query(whatIf)));
        } catch (BadInputException bad) {
            findings.accept(Finding.error(BAD_TEST, String.valueOf(bad.getMessage()), place));
            return Optional.empty();
        }
    }

    private static void test(ExpectationFact expectation, Examination examination, String where,
            Consumer<Finding> findings) {
        String anchor = expectation.anchor();
        try {
            examination.failure(expectation).ifPresent(facts -> findings.accept(Finding.error("failed-expectation",
                    "Expected " + FormulaText.of(expectation.formula()) + (anchor == null ? "" : " at " + anchor)
                            + where + ", but " + facts + ".", expectation.origin())));
        } catch (BadInputException bad) {
            findings.accept(Finding.error(BAD_TEST, String.valueOf(bad.getMessage()), expectation.origin()));
        }
    }
}
