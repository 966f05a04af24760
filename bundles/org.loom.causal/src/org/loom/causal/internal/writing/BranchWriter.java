package org.loom.causal.internal.writing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.loom.causal.internal.plan.Plan;
import org.loom.causal.internal.replay.BranchState;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.check.Subject;
import org.loom.model.Branch;

/** Writes a branch out as a world whose canon it is. The author's tests are of canon, and are left out. */
public final class BranchWriter {
    private BranchWriter() {
    }

    public static Subject write(BranchState state) {
        Facts canon = state.story().facts();
        NodeWriter nodes = new NodeWriter(state);
        AxisWriter axes = new AxisWriter(state);
        Facts facts = new Facts(canon.title(), Branch.SHADOW, canon.locations().stream().map(nodes::location).toList(),
                canon.objects().stream().map(nodes::object).toList(),
                canon.entities().stream().map(nodes::entity).toList(), new EventWriter(state).events(axes.markers()),
                canon.worldTraits().stream().map(nodes::worldTrait).toList(),
                canon.channels().stream().map(nodes::channel).toList(), axes.edges(),
                canon.passages().stream().map(NodeWriter::passage).toList(), axes.relationships(), canon.style(),
                List.of(), List.of(), canon.missing(), canon.extra());
        return withoutFalseConditions(new Subject(facts));
    }

    /**
     * A world has no history for an ambient value, and only one span for a channel, so a condition that reads one of
     * them before it was pinned may no longer tell the truth. The event keeps its outcome, and loses that condition.
     */
    private static Subject withoutFalseConditions(Subject world) {
        Facts facts = world.facts();
        Set<String> wrong = facts.events().stream().allMatch(event -> event.when() == null) ? Set.of()
                : Plan.of(world).contradictions().stream().map(EventFact::id).collect(Collectors.toSet());
        return wrong.isEmpty() ? world : withoutFalseConditions(new Subject(facts.withPlot(facts.events().stream()
                .map(event -> wrong.contains(event.id()) ? event.occurring(!event.possible(), null) : event).toList(),
                facts.edges())));
    }
}
