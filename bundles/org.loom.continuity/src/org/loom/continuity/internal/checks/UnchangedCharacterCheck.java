package org.loom.continuity.internal.checks;

import java.util.List;
import java.util.function.Consumer;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.EntityFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.model.EventKind;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Things keep happening to a character, and none of them leaves a mark. */
@Component(service = Check.class)
public final class UnchangedCharacterCheck extends TasteCheck {
    private static final String CODE = "unchanged-character";
    private static final int OFTEN = 2;

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        ListMultimap<String, String> suffered = ArrayListMultimap.create();
        story.canon().stream().filter(event -> event.kind() != EventKind.UTTERANCE)
                .forEach(event -> event.targets().forEach(target -> suffered.put(target, event.id())));
        for (EntityFact entity : story.facts().entities()) {
            List<String> events = suffered.get(entity.id());
            if (events.size() >= OFTEN && entity.timeline().isEmpty() && story.edgesInto(entity.id()).isEmpty()) {
                findings.accept(Finding.info(CODE, events.size() + " events happen to " + entity.id() + ", from "
                        + events.get(0) + " to " + events.get(events.size() - 1) + ", but nothing about " + entity.id()
                        + " ever changes.", entity.nameOrigin(), entity.id()));
            }
        }
    }
}
