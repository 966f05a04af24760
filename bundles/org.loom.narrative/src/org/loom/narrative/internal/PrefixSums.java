package org.loom.narrative.internal;

/** A Fenwick tree: sums over the first so many slots, while single slots change. */
final class PrefixSums {
    private final double[] tree;

    PrefixSums(int slots) {
        tree = new double[slots + 1];
    }

    void add(int slot, double amount) {
        for (int i = slot + 1; i < tree.length; i += i & -i) {
            tree[i] += amount;
        }
    }

    double first(int slots) {
        double sum = 0;
        for (int i = slots; i > 0; i -= i & -i) {
            sum += tree[i];
        }
        return sum;
    }
}
