package org.loom.continuity.internal.checks;

import java.util.function.Consumer;

import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Something is said over a channel before it opens, or once it has closed. */
@Component(service = Check.class)
public final class ChannelClosedCheck implements Check {
    static final String CODE = "channel-closed";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        for (EventFact event : story.canon()) {
            String id = event.speech().channel();
            if (id != null && !story.channel(id).openAt(event.time())) {
                findings.accept(Finding.warning(CODE, Scenes.dated(event) + " goes over " + id + ", which "
                        + shut(story.channel(id), event.time()), Scenes.mention(event, id), event.id(), id));
            }
        }
    }

    /** Why the channel is not open at the time, as the end of a sentence. */
    static String shut(ChannelFact channel, long time) {
        Long closes = channel.closes();
        if (closes == null || time < channel.opens()) {
            return "opens only at time " + channel.opens() + ".";
        }
        return closes == time ? "closes at that very time. To allow this last use, let it close later."
                : "closed at time " + closes + ".";
    }
}
