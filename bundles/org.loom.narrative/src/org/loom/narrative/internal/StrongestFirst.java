package org.loom.narrative.internal;

/** A binary heap of node numbers, ordered by an array of strengths that its user writes. It allocates nothing. */
final class StrongestFirst {
    private final double[] strengths;
    private final int[] heap;
    private final int[] places;
    private int size;

    StrongestFirst(double[] strengths) {
        this.strengths = strengths;
        heap = new int[strengths.length];
        places = new int[strengths.length];
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int node) {
        places[node] = size++;
        raise(node);
    }

    /** Restores the order after a node in the heap has grown stronger. */
    void raise(int node) {
        int place = places[node];
        while (place > 0 && strengths[heap[(place - 1) / 2]] < strengths[node]) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(node, place);
    }

    int remove() {
        int strongest = heap[0];
        int last = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int stronger = child + 1 < size && strengths[heap[child + 1]] > strengths[heap[child]] ? child + 1 : child;
            if (strengths[heap[stronger]] <= strengths[last]) {
                break;
            }
            put(heap[stronger], place);
            place = stronger;
        }
        put(last, place);
        return strongest;
    }

    private void put(int node, int place) {
        heap[place] = node;
        places[node] = place;
    }
}
