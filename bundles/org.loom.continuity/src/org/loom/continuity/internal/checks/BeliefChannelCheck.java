package org.loom.continuity.internal.checks;

import java.util.Optional;

import org.loom.continuity.internal.HeldBelief;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.check.Check;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A belief names a channel that cannot have brought it. */
@Component(service = Check.class)
public final class BeliefChannelCheck extends BeliefCheck {
    private static final String CODE = "belief-source";

    @Override
    Optional<Objection> objection(String holder, HeldBelief held, Subject subject) {
        return heardOver(holder, held, Story.of(subject)).flatMap(channel -> objection(holder, held, channel));
    }

    private static Optional<Objection> objection(String holder, HeldBelief held, ChannelFact channel) {
        EventFact source = held.source();
        String over = "from what came over " + channel.id();
        String spoken = source == null ? null : source.speech().channel();
        if (source != null && spoken != null && !spoken.equals(channel.id())) {
            return Optional.of(new Objection(CODE, over + ", but " + source.id() + " goes over " + spoken + "."));
        }
        // The utterance has a finding of its own if it is addressed to an outsider or goes over a closed channel.
        boolean addressed = source != null && spoken != null && source.speech().addressees().contains(holder);
        if (!addressed && !held.isNews() && !channel.participants().contains(holder)) {
            return Optional.of(new Objection(NotOnChannelCheck.CODE,
                    over + ", but it joins only " + Names.list(channel.participants(), "and") + "."));
        }
        long time = source == null ? held.since() : source.time();
        return spoken != null || channel.openAt(time) || time == 0 ? Optional.empty()
                : Optional.of(new Objection(ChannelClosedCheck.CODE,
                        over + " at time " + time + ", but it " + ChannelClosedCheck.shut(channel, time)));
    }
}
