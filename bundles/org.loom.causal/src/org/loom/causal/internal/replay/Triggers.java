package org.loom.causal.internal.replay;

import java.util.Locale;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Block;
import org.loom.causal.Slot;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.model.Modality;
import org.loom.story.History;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** What becomes of a snapshot by way of its trigger, for every kind of node alike. */
final class Triggers {
    private Triggers() {
    }

    /**
     * Whether the snapshot applies in the branch. That of a fallen event is dropped, and that of an event that is still
     * only possible is shelved.
     */
    static <S> boolean admit(String node, History.Entry<S> entry, Track<S> track, BranchState state) {
        String trigger = entry.snapshot().trigger();
        boolean turned = state.hasTurned(trigger);
        if (turned && trigger != null) {
            for (Slot slot : Snapshots.writes(node, entry.snapshot())) {
                if (!state.isPinned(slot)) {
                    state.log().blame(slot, trigger);
                }
            }
        } else if (!entry.canon()) {
            track.shelve(entry.snapshot());
        }
        return entry.canon() != turned;
    }

    /** Whether a possible event has a mutation edge that moves this value, so that its snapshot must not. */
    static boolean isPushed(String node, @Nullable String trait, History.Entry<?> entry, Story story) {
        String trigger = entry.snapshot().trigger();
        return !entry.canon() && trigger != null && story.edgesFrom(trigger).stream()
                .anyMatch(edge -> edge.modality() == Modality.MUTATION && edge.target().equals(node)
                        && (trait == null || edge.trait() == null || trait.equals(edge.trait())));
    }

    /** Whether the variable is pinned. If so, and the change would have moved it, that is logged as a block. */
    static boolean isHeld(Slot slot, boolean wouldMove, double step, @Nullable String trigger, BranchState state) {
        boolean pinned = state.isPinned(slot);
        if (pinned && wouldMove) {
            String what = slot.key().isEmpty() ? slot.aspect().name().toLowerCase(Locale.ROOT) : slot.key();
            state.log().add(new Block(slot.node(), what, Numbers.tidy(step), 0, Block.Reason.PINNED,
                    "the what-if holds it" + (trigger != null && state.story().is(trigger, NodeKind.EVENT)
                            ? " against " + Phrases.event(trigger, state.story()) : "")));
        }
        return pinned;
    }
}
