package org.loom.continuity.internal.checks;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** The telling skips some indices, as it does when an event has been lost. One finding stands for all gaps. */
@Component(service = Check.class)
public final class TellingGapCheck extends TasteCheck {
    private static final String CODE = "telling-gap";

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        List<EventFact> told = story.told();
        IntStream.range(1, told.size()).filter(i -> told.get(i).told() - told.get(i - 1).told() > 1).findFirst()
                .ifPresent(i -> findings.accept(Finding.info(CODE, "The telling jumps from " + told.get(i - 1).id()
                        + " (told " + told.get(i - 1).told() + ") to " + told.get(i).id() + " (told "
                        + told.get(i).told() + ").", told.get(i).nameOrigin(), told.get(i).id(),
                        told.get(i - 1).id())));
    }
}
