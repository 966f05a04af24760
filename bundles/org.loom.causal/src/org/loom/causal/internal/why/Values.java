package org.loom.causal.internal.why;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Slot;
import org.loom.causal.internal.diagram.Variable;
import org.loom.causal.internal.replay.BranchState;
import org.loom.facts.LevelFact;
import org.loom.facts.NodeKind;

/** Reads a slot of a branch, as a key that is equal wherever the rest of the replay cannot tell a difference. */
record Values(Set<String> askedBeliefs) {

    private record Level(double value, double inertia) {
        static Level of(LevelFact level) {
            return new Level(level.value(), level.inertia());
        }
    }

    /** Beliefs that no condition names are alike, or twenty rumours of one man would make a million values. */
    private record Belief(@Nullable String text, @Nullable String proposition, long heldFrom) {
    }

    Object read(Slot slot, BranchState state) {
        String id = slot.node();
        return switch (slot.aspect()) {
            case TRAITS -> state.entityTrack(id).current().level(slot.key()).map(Level::of);
            case MAGNITUDE -> Level.of(state.worldTrait(id).magnitude());
            case RELATIONSHIPS -> state.axis(Variable.axis(slot));
            case STATUS -> state.entityTrack(id).current().status();
            case LOCATION -> Optional.ofNullable(state.story().is(id, NodeKind.OBJECT) ? state.object(id).location()
                    : state.entityTrack(id).current().location());
            case OWNER -> Optional.ofNullable(state.object(id).owner());
            case BELIEFS -> beliefs(slot, state);
            case OCCURRENCE, TRUTH_VALUE, OPEN, PROPERTIES -> throw new IllegalArgumentException(
                    "No event changes this and is read through it: " + slot);
        };
    }

    private Set<Belief> beliefs(Slot slot, BranchState state) {
        return state.entityTrack(slot.node()).current().beliefs().stream()
                .filter(belief -> belief.target().equals(slot.key()))
                .map(belief -> new Belief(askedBeliefs.contains(belief.text()) ? belief.text() : null,
                        belief.proposition(), Math.max(state.time(), belief.established())))
                .collect(Collectors.toSet());
    }
}
