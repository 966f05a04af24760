package org.loom.causal.internal.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.loom.causal.Block;
import org.loom.causal.EventChange;
import org.loom.causal.Mutation;
import org.loom.causal.NoisyOr;
import org.loom.causal.Slot;
import org.loom.causal.SocialMutation;
import org.loom.causal.Trace;
import org.loom.facts.BeliefFact;
import org.loom.facts.Numbers;
import org.loom.story.Portrait;

/** Collects a replay's trace, and remembers what last set each variable apart from canon. */
public final class Log {
    private final List<EventChange> events = new ArrayList<>();
    private final List<Mutation> mutations = new ArrayList<>();
    private final List<SocialMutation> socialMutations = new ArrayList<>();
    private final List<Block> blocked = new ArrayList<>();
    private final List<NoisyOr> noisyOr = new ArrayList<>();
    private final List<Trace.PrunedBelief> pruned = new ArrayList<>();
    private final Map<String, Map<String, Double>> hiddenDeltas = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<Slot, String> culprits = new HashMap<>();
    private int eventsBlamed;

    void add(EventChange change) {
        events.add(change);
    }

    void add(Mutation mutation) {
        mutations.add(mutation);
    }

    void add(SocialMutation mutation) {
        socialMutations.add(mutation);
    }

    void add(Block block) {
        blocked.add(block);
    }

    void add(NoisyOr chances) {
        noisyOr.add(chances);
    }

    void prune(String holder, BeliefFact belief) {
        pruned.add(new Trace.PrunedBelief(holder, Portrait.Belief.of(belief)));
    }

    void hiddenDelta(String node, String key, double delta) {
        hiddenDeltas.computeIfAbsent(node, unseen -> new LinkedHashMap<>()).put(key, Numbers.tidy(delta));
    }

    void note(String note) {
        notes.add(note);
    }

    void blame(Slot slot, String culprit) {
        culprits.put(slot, culprit);
    }

    /** What set the first of these variables apart that anything did. */
    Optional<String> culprit(List<Slot> slots) {
        // An event that turns is its own culprit. Thousands may, and most replays never ask.
        for (; eventsBlamed < events.size(); eventsBlamed++) {
            String event = events.get(eventsBlamed).event();
            blame(Slot.of(event, Slot.Aspect.OCCURRENCE), event);
        }
        return slots.stream().filter(culprits::containsKey).findFirst().map(culprits::get);
    }

    List<EventChange> events() {
        return events;
    }

    public Trace toTrace() {
        Map<String, Map<String, Double>> deltas = new LinkedHashMap<>();
        hiddenDeltas.forEach((node, values) -> deltas.put(node, Collections.unmodifiableMap(values)));
        return new Trace(List.copyOf(events), List.copyOf(mutations), List.copyOf(socialMutations),
                List.copyOf(blocked), List.copyOf(noisyOr), List.copyOf(pruned), Collections.unmodifiableMap(deltas),
                List.copyOf(notes));
    }
}
