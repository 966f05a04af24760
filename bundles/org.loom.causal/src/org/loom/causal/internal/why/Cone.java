package org.loom.causal.internal.why;

import java.util.BitSet;

import org.loom.causal.internal.diagram.Diagram;
import org.loom.causal.internal.diagram.Diagrams;
import org.loom.causal.internal.graph.Loops;
import org.loom.causal.internal.plan.Plan;
import org.loom.facts.EventFact;
import org.loom.facts.check.Subject;
import org.loom.story.Story;

/**
 * All that can bear on one event in the replay. An event is known by its place in the order of events, which is also
 * its node in the diagram.
 *
 * @param events the effect and its ancestors among the events
 * @param state the ancestors that are no events, and that some event can change
 */
record Cone(Plan plan, Diagram diagram, int effect, BitSet events, BitSet state) {

    static Cone of(Subject subject, EventFact effect) {
        Diagram diagram = Diagrams.of(subject).replayed();
        int count = diagram.story().events().size();
        int rank = diagram.story().chronology().rank(effect);
        BitSet start = new BitSet();
        start.set(rank);
        BitSet ancestors = diagram.graph().ancestors(start, node -> true);
        BitSet events = ancestors.get(0, count);
        BitSet state = diagram.graph().descendants(events, ancestors::get);
        state.and(ancestors);
        state.clear(0, count);
        return new Cone(Plan.of(subject), diagram, rank, events, state);
    }

    Story story() {
        return plan.story();
    }

    EventFact event(int rank) {
        return story().events().get(rank);
    }

    int rank(String event) {
        return story().chronology().rank(story().event(event));
    }

    /** The events that may be causes, the latest first. */
    int[] candidates() {
        return events.stream().filter(rank -> rank != effect).map(rank -> -rank).sorted().map(rank -> -rank).toArray();
    }

    /** The events of the whole story that lie on a loop. Every loop has one. */
    BitSet onLoops() {
        BitSet members = new BitSet();
        Loops.of(diagram.graph()).forEach(loop -> loop.forEach(members::set));
        return members.get(0, story().events().size());
    }

    /** The cone's events among these, and those that reach one of them past no other event. */
    BitSet around(BitSet some) {
        BitSet members = (BitSet) some.clone();
        members.and(events);
        BitSet around = diagram.graph().ancestors(members,
                node -> members.get(node) || !diagram.variable(node).isEvent());
        around.and(events);
        return around;
    }
}
