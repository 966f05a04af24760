package org.loom.continuity.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.continuity.FalseBelief;
import org.loom.facts.BeliefFact;
import org.loom.facts.EventFact;
import org.loom.story.Moment;

/**
 * A belief, held from one moment up to, and not at, another.
 *
 * @param source the event that it names, or else the trigger of the change that brought it
 * @param until null if it is never given up
 */
public record HeldBelief(BeliefFact fact, @Nullable EventFact source, boolean fromLie, Moment from,
        @Nullable Moment until) {

    public boolean heldAt(Moment moment) {
        Moment end = until;
        return from.compareTo(moment) <= 0 && (end == null || moment.compareTo(end) < 0);
    }

    public boolean isFalse() {
        return fact.mistaken() || fromLie;
    }

    /** The fabula time from which it is held; 0 if from before the story. */
    public long since() {
        return from.equals(Moment.START) ? 0 : from.time();
    }

    /** The channel that it names, or else that of the event that it names. */
    public @Nullable String channel() {
        EventFact event = source;
        return fact.channel() != null || fact.event() == null || event == null ? fact.channel()
                : event.speech().channel();
    }

    /** A belief about the very event that gives it is how an author says that word of the event got round. */
    public boolean isNews() {
        return fact.target().equals(fact.event());
    }

    public FalseBelief asFalseBelief(String holder) {
        EventFact lie = fromLie ? source : null;
        return new FalseBelief(holder, fact.target(), fact.text(), fact.confidence(), since(),
                lie == null ? null : lie.id(), lie == null ? null : lie.speech().speaker());
    }

    HeldBelief endedAt(Moment moment) {
        return new HeldBelief(fact, source, fromLie, from, moment);
    }
}
