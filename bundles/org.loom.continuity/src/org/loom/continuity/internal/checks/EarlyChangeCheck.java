package org.loom.continuity.internal.checks;

import java.util.function.Consumer;

import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.SnapshotFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A change is dated before the event that triggers it. */
@Component(service = Check.class)
public final class EarlyChangeCheck implements Check {
    private static final String CODE = "change-before-trigger";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        for (NodeFact node : story.facts().nodes()) {
            for (SnapshotFact change : node.timeline()) {
                String trigger = change.trigger();
                if (trigger != null && story.is(trigger, NodeKind.EVENT)
                        && change.time() < story.event(trigger).time()) {
                    findings.accept(Finding.warning(CODE, node.id() + " changes at time " + change.time()
                            + " because of " + trigger + ", which happens only at time " + story.event(trigger).time()
                            + ".", change.meta().origin().near(change.time()), node.id(), trigger));
                }
            }
        }
    }
}
