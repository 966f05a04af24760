package org.loom.dsl.printer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;

import org.loom.facts.BeliefFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.SnapshotFact;

/** Deals the beliefs that a snapshot adds and removes out to its belief edges, one {@code then} line each. */
final class BeliefFold {
    private final String holder;
    private final EventFact event;
    private final Deque<BeliefFact> gains;
    private final Deque<SnapshotFact.Forgetting> losses;

    /** How many lines must both remove and add, for the edges to suffice. */
    private long replacements;

    BeliefFold(Change change, EventFact event, long edges) {
        this.event = event;
        holder = change.subject().id();
        gains = new ArrayDeque<>(change.snapshot().entity().beliefs());
        losses = new ArrayDeque<>(change.snapshot().entity().forgotten());
        replacements = gains.size() + losses.size() - edges;
    }

    boolean isDone() {
        return gains.isEmpty() && losses.isEmpty();
    }

    Optional<Line> next(EdgeFact edge) {
        boolean canLose = !losses.isEmpty() && losses.element().proposition() == null;
        boolean canGain = !gains.isEmpty() && isImplied(gains.element(), edge);
        boolean related = canGain && losses.stream().anyMatch(loss -> loss.target().equals(gains.element().target()));
        Line then = new Line("then").name(holder);
        if (canGain && canLose && replacements > 0 && losses.element().target().equals(gains.element().target())) {
            replacements--;
            losses.remove();
            return Optional.of(Clauses.conviction(then.word("believes"), gains.remove()).word("instead"));
        } else if (canGain && !related) {
            return Optional.of(Clauses.conviction(then.word("believes"), gains.remove()));
        }
        return canLose ? Optional.of(then.name("forgets", losses.remove().target())) : Optional.empty();
    }

    private boolean isImplied(BeliefFact belief, EdgeFact edge) {
        return belief.established() == event.time() && event.id().equals(belief.event())
                && Objects.equals(belief.channel(), event.speech().channel()) && belief.evidence() == edge.evidence()
                && belief.proposition() == null && belief.extra().isEmpty();
    }
}
