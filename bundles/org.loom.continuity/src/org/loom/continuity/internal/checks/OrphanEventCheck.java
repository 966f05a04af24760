package org.loom.continuity.internal.checks;

import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** An event has neither cause nor effect. */
@Component(service = Check.class)
public final class OrphanEventCheck extends TasteCheck {
    private static final String CODE = "orphan-event";

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        Set<String> involved = involved(story);
        for (EventFact event : story.canon()) {
            String id = event.id();
            if (event.when() == null && story.edgesInto(id).isEmpty() && story.edgesFrom(id).isEmpty()
                    && !involved.contains(id)) {
                findings.accept(Finding.info(CODE, id + " has no cause and no effect: the story would be the same "
                        + "without it.", event.nameOrigin(), id));
            }
        }
    }
}
