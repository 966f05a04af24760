package org.loom.continuity.internal.checks;

import java.util.List;
import java.util.function.Consumer;

import org.loom.facts.ChannelFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.osgi.service.component.annotations.Component;

/** A channel joins fewer than two. */
@Component(service = Check.class)
public final class LonelyChannelCheck implements Check {
    private static final String CODE = "lonely-channel";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        for (ChannelFact channel : subject.facts().channels()) {
            List<String> members = channel.participants().stream().distinct().toList();
            if (members.size() < 2) {
                findings.accept(Finding.warning(CODE, channel.id() + " joins "
                        + (members.isEmpty() ? "nobody" : "only " + members.get(0))
                        + ", and a channel needs someone at each end.", channel.nameOrigin(), channel.id()));
            }
        }
    }
}
