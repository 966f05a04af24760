package org.loom.causal.internal.why;

import java.util.BitSet;

/**
 * An intervention under which the effect comes out otherwise, as the replay confirms.
 *
 * @param flipped the events that are set to what canon does not have
 * @param held the events that are set to what canon has
 * @param strained those of the held events whose equations say otherwise
 * @param because how the effect's equation turns, as a clause
 */
record Trial(BitSet flipped, BitSet held, BitSet strained, String because) {
}
