package org.loom.continuity.internal.checks;

import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.EventKind;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A choice that nobody makes, or an utterance that nobody speaks. */
@Component(service = Check.class)
public final class NoActorCheck implements Check {
    private static final String CODE = "no-actor";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        for (EventFact event : story.canon()) {
            boolean choice = event.kind() == EventKind.CHOICE;
            if (event.agents().isEmpty() && (choice || event.kind() == EventKind.UTTERANCE)) {
                findings.accept(Finding.warning(CODE, event.id() + (choice
                        ? " is a choice, but nobody makes it. Name who does, or call it an outcome."
                        : " is an utterance, but nobody speaks it. Name who does, or call it a revelation."),
                        event.nameOrigin(), event.id()));
            }
        }
    }
}
