package org.loom.causal.internal.why;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Decides AC2: whether flipping some of the allowed events, with any others held as they are, turns the effect. The
 * solver proposes; a proposal that the replay refutes teaches it something, so the search ends, and misses nothing.
 */
final class WitnessSearch {
    private final Cone cone;
    private final Trials trials;
    private final EventClauses events;
    private final Lessons lessons;
    private final BitSet aroundLoops;
    private final BitSet farLoops;
    private boolean metLoop;

    WitnessSearch(Trials trials) {
        this.cone = trials.cone();
        this.trials = trials;
        events = new EventClauses(cone);
        lessons = new Lessons(cone, events);
        farLoops = cone.onLoops();
        aroundLoops = cone.around(farLoops);
        farLoops.andNot(cone.events());
    }

    Optional<Trial> within(BitSet allowed) throws Budget.Spent {
        int[] assumptions = trials.others(allowed).stream().map(event -> -events.flipped(event)).toArray();
        while (events.clauses().solve(assumptions, trials.budget())) {
            BitSet flipped = solution(events::flipped);
            BitSet turned = solution(events::turned);
            BitSet held = trials.others(turned);
            // A loop elsewhere has no bearing on the effect, but left free it could make the whole branch inconsistent.
            held.or(farLoops);
            int known = lessons.size();
            Optional<Trial> trial = trials.judge(lessons.replay(flipped, held, trials), flipped, held);
            if (trial.isPresent()) {
                return trial;
            } else if (lessons.size() == known) {
                lessons.replay(turned, held, trials);
            }
            if (lessons.size() == known) {
                refuseLoop(flipped, turned);
            }
        }
        return Optional.empty();
    }

    /** Leaves out, from now on, every set that holds these events. */
    void exclude(BitSet cause) {
        events.clauses().add(cause.stream().map(event -> -events.flipped(event)).toArray());
    }

    /** Whether a proposal was dropped because nothing but a loop held it up. */
    boolean metLoop() {
        return metLoop;
    }

    private BitSet solution(IntUnaryOperator variable) {
        BitSet found = new BitSet();
        cone.events().stream().filter(event -> events.clauses().holds(variable.applyAsInt(event))).forEach(found::set);
        return found;
    }

    /** Every equation is met, and yet the replay does not get there: an event was to fall because it falls. */
    private void refuseLoop(BitSet flipped, BitSet turned) {
        if (aroundLoops.isEmpty()) {
            throw new IllegalStateException("The clauses and the replay disagree on " + cone.event(cone.effect()).id());
        }
        metLoop = true;
        events.clauses().add(aroundLoops.stream()
                .flatMap(event -> IntStream.of((turned.get(event) ? -1 : 1) * events.turned(event),
                        (flipped.get(event) ? -1 : 1) * events.flipped(event)))
                .toArray());
    }
}
