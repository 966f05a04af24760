package org.loom.continuity.internal.checks;

import java.util.Optional;

import org.loom.continuity.internal.CharacterKnowledge;
import org.loom.continuity.internal.HeldBelief;
import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Subject;
import org.loom.model.EventKind;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A belief comes from an event that has not happened yet, or that happens out of its holder's sight. */
@Component(service = Check.class)
public final class BeliefEventCheck extends BeliefCheck {
    private static final String CODE = "belief-source";

    @Override
    Optional<Objection> objection(String holder, HeldBelief held, Subject subject) {
        EventFact source = held.source();
        if (source == null || held.fact().event() == null) {
            return Optional.empty();
        } else if (source.possible()) {
            return Optional.of(new Objection(CODE, "through " + source.id() + ", which does not happen."));
        }
        String through = "through " + Scenes.dated(source);
        if (held.from().equals(Moment.START) && source.time() > 0) {
            return Optional.of(new Objection(CODE, through + ", but already from the start."));
        } else if (held.since() < source.time() && !recordedEarly(held, source, holder, subject)) {
            return Optional.of(new Objection(CODE, through + ", but already from time " + held.since() + "."));
        }
        // News of an event may travel, and a revelation may come from anywhere.
        if (held.since() != source.time() || source.kind() == EventKind.REVELATION || source.place() == null
                || held.isNews() || source.speech().channel() != null || Scenes.named(source).contains(holder)) {
            return Optional.empty();
        }
        String place = Story.of(subject).before(source).entity(holder).location();
        return place == null || CharacterKnowledge.of(subject).witnesses().isAt(holder, source, source.place())
                ? Optional.empty() : Optional.of(new Objection(CODE, through + ", but that happens at "
                        + source.place() + " while " + holder + " is at " + place + "."));
    }

    /** Such a change has a finding of its own. */
    private static boolean recordedEarly(HeldBelief held, EventFact source, String holder, Subject subject) {
        return Story.of(subject).entity(holder).timeline().stream()
                .anyMatch(change -> change.time() == held.since() && source.id().equals(change.trigger()));
    }
}
