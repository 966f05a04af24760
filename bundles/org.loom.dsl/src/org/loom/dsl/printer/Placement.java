package org.loom.dsl.printer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Where the facts of one list stand in the text, and which of them need a rank to get back into their order.
 *
 * <p>Ranked facts come first, so the longest tail of the list that the text has in order goes without. Slot
 * {@code 2n + 1} is inside the n-th event of the text and slot {@code 2n} is just before it.
 *
 * @param rank the place in the list, from 1; or 0 if the text needs none
 */
record Placement<T>(T fact, int slot, int rank) {
    /** The home of a fact that can stand between any two events. */
    static final int FREE = -1;

    /**
     * Places the facts of a list.
     *
     * @param home the slot that a fact belongs in, or {@link #FREE}
     * @param end the last slot
     */
    static <T> List<Placement<T>> of(List<T> facts, ToIntFunction<T> home, int end) {
        Deque<Placement<T>> placed = new ArrayDeque<>();
        int next = end;
        boolean ordered = true;
        for (int i = facts.size() - 1; i >= 0; i--) {
            int slot = home.applyAsInt(facts.get(i));
            ordered &= slot <= next;
            if (slot == FREE) {
                slot = ordered ? next - next % 2 : end;
            }
            placed.addFirst(new Placement<>(facts.get(i), slot, ordered ? 0 : i + 1));
            next = slot;
        }
        return List.copyOf(placed);
    }
}
