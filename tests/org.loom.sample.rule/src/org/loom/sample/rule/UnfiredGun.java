package org.loom.sample.rule;

import java.util.function.Consumer;

import org.loom.facts.ObjectFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.osgi.service.component.annotations.Component;

/** A rule as a third party would add it. Neither the validator nor the builder knows this bundle. */
@Component
public final class UnfiredGun implements Check {

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        for (ObjectFact object : subject.facts().objects()) {
            if (object.id().equals("ChekhovsGun")
                    && subject.facts().edges().stream().noneMatch(edge -> edge.source().equals(object.id()))) {
                findings.accept(Finding.warning("unfired-gun", "No event needs " + object.label() + ".",
                        object.meta().origin().near(object.id()), object.id()));
            }
        }
    }
}
