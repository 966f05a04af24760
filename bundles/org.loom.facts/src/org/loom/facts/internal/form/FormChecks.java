package org.loom.facts.internal.form;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

import org.loom.facts.Facts;
import org.loom.facts.check.Finding;

/**
 * Runs the checks of form. If they find no error, every hard reference names a node of the right family, numbers are
 * in range, and the events form no cycle and follow their causes. What the engines can cope with is only a warning.
 */
public final class FormChecks {
    private static final List<BiConsumer<Survey, Consumer<Finding>>> RULES = List.of(DuplicateRule::check,
            ReferenceRule::check, RangeRule::check, ModalityRule::check, FormulaRule::check, CycleRule::check,
            TimeOrderRule::check);

    private FormChecks() {
    }

    public static List<Finding> run(Facts facts) {
        Survey survey = new Survey(facts);
        // One line can give several facts, and so the same finding twice.
        Set<Finding> findings = new LinkedHashSet<>();
        RULES.forEach(rule -> rule.accept(survey, findings::add));
        return List.copyOf(findings);
    }
}
