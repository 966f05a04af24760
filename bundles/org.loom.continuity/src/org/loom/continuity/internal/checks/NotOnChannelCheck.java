package org.loom.continuity.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

import org.loom.continuity.internal.Witnesses;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.Directionality;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Someone speaks or is spoken to over a channel that they are not on, or against its direction. */
@Component(service = Check.class)
public final class NotOnChannelCheck implements Check {
    static final String CODE = "not-on-channel";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        for (EventFact event : story.canon()) {
            String channel = event.speech().channel();
            if (channel != null) {
                check(event, story.channel(channel), findings);
            }
        }
    }

    private static void check(EventFact event, ChannelFact channel, Consumer<Finding> findings) {
        List<String> members = channel.participants();
        BiConsumer<String, String> report = (who, what) -> findings.accept(Finding.warning(CODE, who + what,
                Scenes.mention(event, who), event.id(), who, channel.id()));
        String over = " over " + channel.id() + " in " + event.id() + ", but ";
        String outside = over + "it joins only " + Names.list(members, "and") + ".";
        // A letter may speak for its writer, so any one of the agents will do.
        Optional<String> sender = event.agents().stream().filter(members::contains).findFirst();
        if (sender.isEmpty() && !event.agents().isEmpty()) {
            report.accept(event.agents().get(0), " speaks" + outside);
        }
        List<String> hearers = event.speech().addressees().stream().distinct().toList();
        hearers.stream().filter(hearer -> !members.contains(hearer))
                .forEach(hearer -> report.accept(hearer, " is spoken to" + outside));
        sender.ifPresent(speaker -> hearers.stream()
                .filter(hearer -> members.contains(hearer) && !hearer.equals(speaker) && event.agents().stream()
                        .noneMatch(agent -> Witnesses.carries(channel, agent, hearer)))
                .findFirst().ifPresent(hearer -> report.accept(speaker, " speaks to " + hearer + over
                        + "it carries words only from " + members.get(0)
                        + (channel.directionality() == Directionality.SIMPLEX ? " to " + members.get(1) : "") + ".")));
    }
}
