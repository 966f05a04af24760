package org.loom.causal.internal.ego;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.story.Conditions;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Canon at one moment, and which of its nodes are there by then. */
record Present(Story story, Moment moment, StoryState state) {

    /** Events are there once they have happened, channels while they are open, and everything else always. */
    boolean has(@Nullable String id) {
        NodeFact node = story.find(id).orElse(null);
        if (node instanceof EventFact event) {
            return !event.possible() && story.chronology().after(event).compareTo(moment) <= 0;
        }
        return node instanceof ChannelFact channel ? channel.openAt(moment.time()) : node != null;
    }

    boolean isYetToCome(@Nullable String id) {
        return story.is(id, NodeKind.EVENT) && !has(id);
    }

    Optional<String> placeOf(NodeFact node) {
        if (node instanceof EntityFact || node instanceof ObjectFact) {
            return Conditions.placeOf(node.id(), story, state).filter(this::has);
        }
        return node instanceof EventFact event ? Optional.ofNullable(event.place()).filter(this::has)
                : Optional.empty();
    }

    /** A world may list a belief from the start that comes only through a later event. It is not held yet. */
    Portrait portrait(String entity) {
        EntityState now = state.entity(entity);
        return Portrait.of(new EntityState(now.status(), now.location(), now.traits(),
                now.beliefs().stream().filter(belief -> !isYetToCome(belief.event())).toList()));
    }
}
