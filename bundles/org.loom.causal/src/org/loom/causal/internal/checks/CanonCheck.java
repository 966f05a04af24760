package org.loom.causal.internal.checks;

import java.util.Objects;
import java.util.function.Consumer;

import org.loom.causal.internal.plan.Plan;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.Conditions;
import org.loom.story.Phrases;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.osgi.service.component.annotations.Component;

/** Finds conditions that say something else than canon does. No branch of such a world could be trusted. */
@Component
public final class CanonCheck implements Check {

    @Override
    public Stage stage() {
        return Stage.FORM;
    }

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        if (subject.facts().events().stream().allMatch(event -> event.when() == null)) {
            return;
        }
        Story story = Story.of(subject);
        for (EventFact event : Plan.of(subject).contradictions()) {
            StoryState before = story.before(event);
            String facts = Names.list(
                    Explanation.deciding(Objects.requireNonNull(event.when()),
                            term -> Conditions.hold(term, story, before))
                            .stream().map(term -> Phrases.fact(term, story, before)).toList(), "and");
            String message = event.possible()
                    ? event.id() + " is marked possible, so it does not happen, but its condition holds: " + facts
                            + ". Change the condition, or remove 'possible'."
                    : event.id() + " happens, but its condition does not hold: " + facts
                            + ". Change the condition, or mark the event possible.";
            findings.accept(Finding.error("contradicts-canon", message, event.meta().origin().near("when"),
                    event.id()));
        }
    }
}
