package org.loom.causal.internal.why;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

import org.loom.causal.Block;
import org.loom.causal.Intervention;
import org.loom.causal.Trace;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.replay.BranchState;
import org.loom.causal.internal.replay.Noise;
import org.loom.causal.internal.replay.Replay;
import org.loom.facts.EventFact;

/** Runs the real replay, within a budget. */
record Trials(Cone cone, Budget budget) {

    /** Nothing if the effect stays as it is, or if no branch is consistent with the intervention. */
    Optional<Trial> attempt(BitSet flipped, BitSet held) throws Budget.Spent {
        return judge(replay(flipped, held, (state, step) -> { }), flipped, held);
    }

    /** The same, of a replay that has been run. */
    Optional<Trial> judge(BranchState end, BitSet flipped, BitSet held) {
        EventFact effect = cone.event(cone.effect());
        if (end.occurs(effect.id()) != effect.possible()) {
            return Optional.empty();
        }
        Trace trace = end.log().toTrace();
        BitSet strained = new BitSet();
        trace.blocked().stream().filter(block -> block.reason() == Block.Reason.INTERVENTION)
                .forEach(block -> strained.set(cone.rank(block.nodeId())));
        strained.and(held);
        return trace.events().stream().filter(change -> trace.notes().isEmpty() && change.event().equals(effect.id()))
                .findFirst().map(change -> new Trial(flipped, held, strained, change.because()));
    }

    /** The events of the cone but these. */
    BitSet others(BitSet events) {
        BitSet rest = (BitSet) cone.events().clone();
        rest.andNot(events);
        return rest;
    }

    /** The same cause with a witness from which no held event can go, or as near to that as the budget allows. */
    Trial plainest(Trial trial) {
        Trial best = trial;
        try {
            for (Optional<Trial> next = plainer(best); next.isPresent(); next = plainer(best)) {
                best = next.get();
            }
            return best;
        } catch (Budget.Spent spent) {
            return best;
        }
    }

    private Optional<Trial> plainer(Trial trial) throws Budget.Spent {
        if (trial.held().isEmpty()) {
            return Optional.empty();
        }
        Optional<Trial> found = trial.strained().equals(trial.held()) ? Optional.empty()
                : attempt(trial.flipped(), trial.strained());
        if (found.isEmpty() && trial.held().cardinality() > 1) {
            found = attempt(trial.flipped(), new BitSet());
        }
        for (int event = trial.held().nextSetBit(0); event >= 0 && found.isEmpty();
                event = trial.held().nextSetBit(event + 1)) {
            BitSet fewer = (BitSet) trial.held().clone();
            fewer.clear(event);
            found = attempt(trial.flipped(), fewer);
        }
        return found;
    }

    BranchState replay(BitSet flipped, BitSet held, ObjIntConsumer<BranchState> watcher) throws Budget.Spent {
        budget.take();
        List<Intervention> interventions = IntStream.concat(flipped.stream(), held.stream())
                .<Intervention>mapToObj(rank -> new Intervention.SetEvent(cone.event(rank).id(),
                        flipped.get(rank) == cone.event(rank).possible()))
                .toList();
        return Replay.run(cone.plan(), WhatIfQuery.of(interventions), Noise.NONE, watcher);
    }
}
