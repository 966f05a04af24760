package org.loom.continuity.internal.checks;

import java.util.function.Consumer;

import org.loom.facts.ChannelFact;
import org.loom.facts.Names;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A channel says how well someone understands it who is not on it. */
@Component(service = Check.class)
public final class StrayIntelligibilityCheck implements Check {
    private static final String CODE = "stray-intelligibility";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        for (ChannelFact channel : story.facts().channels()) {
            channel.intelligibility().keySet().stream()
                    .filter(who -> story.find(who).isPresent() && !channel.participants().contains(who))
                    .forEach(who -> findings.accept(Finding.warning(CODE, channel.id() + " says how well " + who
                            + " understands it, but joins only " + Names.list(channel.participants(), "and") + ".",
                            channel.meta().origin().near(who), channel.id(), who)));
        }
    }
}
