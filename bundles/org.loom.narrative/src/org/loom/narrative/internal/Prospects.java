package org.loom.narrative.internal;

import java.util.BitSet;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.narrative.HarmKind;

/** The threats and hopes of one kind for one character: a cell of the paper's suspense equations. */
final class Prospects {
    /** Receives an untold event with its weight. */
    interface Visitor {
        void visit(int event, boolean threat, double amount);
    }

    private final String character;
    private final HarmKind kind;
    private final Foreshadowing weights;
    private final BitSet threats;
    /** The first {@code ahead} of them are untold, in the order that they happen. */
    private final int[] events;
    private int ahead;
    private double pastThreat = 1;
    private double pastHope = 1;
    private double threatAhead;
    private double hopeAhead;

    Prospects(String character, HarmKind kind, int[] eventsByTime, BitSet threats, Foreshadowing weights) {
        this.character = character;
        this.kind = kind;
        this.threats = threats;
        this.weights = weights;
        events = eventsByTime;
        ahead = events.length;
    }

    /** Moves what has been told into the reader's evidence, and weighs the rest again. */
    void advance() {
        int kept = 0;
        threatAhead = 0;
        hopeAhead = 0;
        for (int i = 0; i < ahead; i++) {
            int event = events[i];
            double threat = threats.get(event) ? weights.weight(event) : 0;
            double hope = weights.weight(event) - threat;
            if (weights.isTold(event)) {
                pastThreat += threat;
                pastHope += hope;
            } else {
                threatAhead += threat;
                hopeAhead += hope;
                events[kept++] = event;
            }
        }
        ahead = kept;
    }

    String character() {
        return character;
    }

    HarmKind kind() {
        return kind;
    }

    /** Only threats ahead is despair, and only hopes is safety. Neither is suspense. */
    boolean inDoubt() {
        return threatAhead > 0 && hopeAhead > 0;
    }

    /** How much this cell counts among those in doubt. */
    double importance() {
        return kind.salience() * kind.stakes(threatAhead + hopeAhead);
    }

    /** Visits the untold events that are near enough to count, with their weights times their nearness. */
    void visitNear(Nearness.Viewpoint view, Visitor visitor) {
        for (int i = 0; i < ahead && view.inTime(events[i]) - view.inTime(events[0]) <= Decay.HORIZON; i++) {
            int event = events[i];
            visitor.visit(event, threats.get(event),
                    weights.weight(event) * Decay.after(view.inTime(event) + view.inSpace(event), 1));
        }
    }

    /**
     * The expected squared change of the reader's belief at the next reveal, as a share of the most that all the untold
     * events together could bring.
     *
     * @param visitor receives each event's part of it
     */
    double variance(Nearness.Viewpoint view, @Nullable Visitor visitor) {
        // Chances are relative, so they are measured from the nearest event and cannot all fade to 0.
        double nearest = Double.POSITIVE_INFINITY;
        int count = 0;
        for (; count < ahead && view.inTime(events[count]) <= nearest + Decay.HORIZON; count++) {
            nearest = Math.min(nearest, view.inTime(events[count]) + view.inSpace(events[count]));
        }
        double[] terms = new double[count];
        double chances = 0;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int event = events[i];
            double chance = Decay.after(view.inTime(event) + view.inSpace(event) - nearest, 1);
            terms[i] = chance * squaredShift(threats.get(event), weights.weight(event));
            chances += chance;
            sum += terms[i];
        }
        double mass = threatAhead + hopeAhead;
        double most = chances * Math.max(squaredShift(true, mass), squaredShift(false, mass));
        if (most == 0) {
            return 0;
        }
        for (int i = 0; visitor != null && i < count; i++) {
            visitor.visit(events[i], threats.get(events[i]), terms[i] / most);
        }
        return sum / most;
    }

    /** The squared move of the Beta posterior's mean when so much weight lands on one side. */
    private double squaredShift(boolean threat, double weight) {
        double past = pastThreat + pastHope;
        double shift = weight * (threat ? pastHope : pastThreat) / (past * (past + weight));
        return shift * shift;
    }
}
