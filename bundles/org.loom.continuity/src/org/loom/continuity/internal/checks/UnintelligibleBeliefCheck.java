package org.loom.continuity.internal.checks;

import java.util.Optional;

import org.loom.continuity.internal.HeldBelief;
import org.loom.facts.ChannelFact;
import org.loom.facts.Numbers;
import org.loom.facts.check.Check;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A character is confident of what came over a channel that they do not understand. */
@Component(service = Check.class)
public final class UnintelligibleBeliefCheck extends BeliefCheck {
    private static final String CODE = "unintelligible-belief";

    /** Below this confidence a belief is a hunch, which garbled words may well give. So may they a mistake. */
    private static final double CONFIDENT = 0.5;

    @Override
    Optional<Objection> objection(String holder, HeldBelief held, Subject subject) {
        return heardOver(holder, held, Story.of(subject))
                .filter(channel -> channel.intelligibilityFor(holder) < ChannelFact.UNDERSTOOD
                        && held.fact().confidence() >= CONFIDENT && !held.fact().mistaken())
                .map(channel -> new Objection(CODE, "with confidence " + Numbers.text(held.fact().confidence())
                        + ", but it came over " + channel.id() + ", which " + holder
                        + " cannot understand (intelligibility " + Numbers.text(channel.intelligibilityFor(holder))
                        + ")."));
    }
}
