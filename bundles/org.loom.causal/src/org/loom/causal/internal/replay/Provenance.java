package org.loom.causal.internal.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.facts.BeliefFact;
import org.loom.model.Truth;

/** Tells which beliefs a branch leaves without a source. */
final class Provenance {
    private final BranchState state;
    private final Set<String> discredited = new HashSet<>();
    private final Set<String> severed = new HashSet<>();
    private final long severedFrom;

    Provenance(BranchState state) {
        this.state = state;
        Long from = state.query().time();
        severedFrom = from == null ? Long.MIN_VALUE : from;
        for (Intervention given : state.query().interventions()) {
            if (given instanceof Intervention.SetChannel channel && !channel.open()) {
                severed.add(channel.channel());
            } else if (given instanceof Intervention.SetTruth set && isNoEvidence(set.truth())
                    && set.truth() != state.canon().truth(set.event())) {
                discredited.add(set.event());
            }
        }
    }

    static boolean isNoEvidence(@Nullable Truth truth) {
        return truth == Truth.FALSE || truth == Truth.PERFORMATIVE;
    }

    /**
     * The event or channel for want of which the belief is pruned.
     *
     * @param acquired the time of the snapshot that brings it
     */
    Optional<String> lostSource(BeliefFact belief, long acquired) {
        String event = belief.event();
        if (event != null && (discredited.contains(event) || state.hasTurned(event) && !state.occurs(event))) {
            return Optional.of(event);
        }
        boolean afterSevering = Math.max(acquired, belief.established()) >= severedFrom;
        return Optional.ofNullable(belief.channel()).filter(channel -> afterSevering && severed.contains(channel));
    }

    /** Those of the beliefs that keep their source. The others are logged as pruned. */
    List<BeliefFact> surviving(String holder, List<BeliefFact> beliefs, long acquired) {
        if (beliefs.isEmpty()) {
            return beliefs;
        }
        List<BeliefFact> kept = new ArrayList<>();
        for (BeliefFact belief : beliefs) {
            lostSource(belief, acquired).ifPresentOrElse(source -> {
                state.log().prune(holder, belief);
                state.log().blame(Slot.beliefs(holder, belief.target()), source);
            }, () -> kept.add(belief));
        }
        return kept;
    }
}
