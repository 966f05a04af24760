package org.loom.continuity.internal.checks;

import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.model.EventKind;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Hardly anything is said, so knowledge has no way to spread. */
@Component(service = Check.class)
public final class LittleDialogueCheck extends TasteCheck {
    private static final String CODE = "little-dialogue";
    private static final int EVENTS_FOR_EACH = 5;

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        int events = story.canon().size();
        long utterances = story.canon().stream().filter(event -> event.kind() == EventKind.UTTERANCE).count();
        if (story.facts().entities().size() > 1
                && utterances + story.facts().channels().size() < Math.max(1, events / EVENTS_FOR_EACH)) {
            EventFact first = story.told().get(0);
            findings.accept(Finding.info(CODE, (utterances == 0 ? "None" : "Only " + utterances) + " of the " + events
                    + " events " + (utterances > 1 ? "are utterances" : "is an utterance")
                    + ", so characters learn little from each other.", first.nameOrigin(), first.id()));
        }
    }
}
