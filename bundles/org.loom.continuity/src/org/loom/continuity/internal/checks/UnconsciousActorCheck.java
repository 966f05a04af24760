package org.loom.continuity.internal.checks;

import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.Status;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A character acts or speaks while unconscious. */
@Component(service = Check.class)
public final class UnconsciousActorCheck implements Check {
    private static final String CODE = "unconscious-actor";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        Spells faints = new Spells(story, Status.UNCONSCIOUS);
        for (EventFact event : story.canon()) {
            for (String actor : Scenes.actors(event, story)) {
                faints.around(actor, event).ifPresent(faint -> {
                    SnapshotFact onset = faint.onset();
                    findings.accept(Finding.warning(CODE, actor + " acts in " + Scenes.dated(event) + ", but "
                            + (onset == null ? "is unconscious from the start"
                                    : "fell unconscious " + Scenes.when(onset)) + " and has not woken.",
                            Scenes.mention(event, actor), Scenes.nodes(event.id(), actor, faint.trigger())));
                });
            }
        }
    }
}
