package org.loom.continuity.internal.checks;

import java.util.Optional;
import java.util.function.Consumer;

import org.loom.continuity.internal.Reports;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.EventKind;
import org.loom.model.Truth;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A character gives a true account of an event that they cannot know of yet. Lies, guesses and prophecies are free. */
@Component(service = Check.class)
public final class UnknowableAccountCheck implements Check {
    static final String CODE = "unknowable";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        Inklings inklings = new Inklings(subject);
        for (EventFact account : story.canon()) {
            if (!claimsKnowledge(account, story)) {
                continue;
            }
            String speaker = account.agents().get(0);
            for (EventFact topic : Reports.subjectsOf(account, story)) {
                objection(speaker, topic, account, inklings, story).ifPresent(objection -> findings.accept(
                        Finding.warning(CODE, speaker + " tells of " + Scenes.dated(topic) + " in "
                                + Scenes.dated(account) + objection, Scenes.mention(account, topic.id()), account.id(),
                                speaker, topic.id())));
            }
        }
    }

    static boolean claimsKnowledge(EventFact event, Story story) {
        Truth truth = event.speech().truth();
        return event.kind() == EventKind.UTTERANCE && (truth == null || truth == Truth.TRUE)
                && !event.agents().isEmpty() && story.is(event.agents().get(0), NodeKind.ENTITY);
    }

    private static Optional<String> objection(String speaker, EventFact topic, EventFact account, Inklings inklings,
            Story story) {
        if (topic.possible()) {
            return Optional.empty();
        } else if (story.chronology().rank(topic) < story.chronology().rank(account)) {
            return inklings.couldKnow(speaker, topic, account) ? Optional.empty()
                    : Optional.of(inklings.objection(speaker, topic, account));
        }
        boolean foreseeable = topic.time() == account.time() || topic.agents().contains(speaker)
                || story.chronology().links().containsEdge(account.id(), topic.id())
                || inklings.couldKnow(speaker, topic, account);
        return foreseeable ? Optional.empty()
                : Optional.of(", before it happens. Mark a prophecy or an order performative, and a guess unknown.");
    }
}
