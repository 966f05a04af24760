package org.loom.continuity.internal.checks;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Mechanisms;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.EventKind;
import org.loom.model.Necessity;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A character chooses or speaks because of words that they never heard, or of news that never reached them. */
@Component(service = Check.class)
public final class UnknowableMotiveCheck implements Check {
    private static final Set<String> BY_KNOWING = Set.of("epistemic", "informational");

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        Inklings inklings = new Inklings(subject);
        for (EventFact event : story.canon()) {
            List<String> actors = Scenes.actors(event, story);
            if (actors.isEmpty() || event.kind() != EventKind.CHOICE && event.kind() != EventKind.UTTERANCE) {
                continue;
            }
            Set<String> seen = new HashSet<>(UnknowableAccountCheck.claimsKnowledge(event, story) ? event.targets()
                    : List.<String>of());
            for (EdgeFact edge : story.edgesInto(event.id())) {
                if (!isMotive(edge, story) || !seen.add(edge.source())) {
                    continue;
                }
                EventFact cause = story.event(edge.source());
                String actor = actors.get(0);
                // Words may have brought the other party to the scene, without the actor's knowing of them.
                Collection<String> party = cause.kind() == EventKind.UTTERANCE ? Scenes.named(event) : actors;
                if (party.stream().filter(any -> story.is(any, NodeKind.ENTITY))
                        .noneMatch(any -> inklings.couldKnow(any, cause, event))) {
                    findings.accept(Finding.warning(UnknowableAccountCheck.CODE, actor + " acts on "
                            + Scenes.dated(cause) + " in " + Scenes.dated(event)
                            + inklings.objection(actor, cause, event), edge.meta().origin().near(cause.id()),
                            event.id(), actor, cause.id()));
                }
            }
        }
    }

    /** Most causes work whether or not anyone knows of them. Words do not, unless they only contribute. */
    private static boolean isMotive(EdgeFact edge, Story story) {
        return story.is(edge.source(), NodeKind.EVENT) && story.inCanon(edge)
                && (byKnowing(edge) || story.event(edge.source()).kind() == EventKind.UTTERANCE
                        && edge.necessity() != Necessity.CONTRIBUTORY);
    }

    private static boolean byKnowing(EdgeFact edge) {
        return BY_KNOWING.contains(Mechanisms.standard(edge.mechanism()));
    }
}
