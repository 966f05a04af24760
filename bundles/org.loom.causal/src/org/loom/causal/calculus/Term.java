package org.loom.causal.calculus;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Intervention;
import org.loom.story.Moment;

/**
 * Some variables of a story, as they are in canon or under interventions.
 *
 * @param part as a {@code --do} key spells it after the node, such as "trust", "status" or
 *        "relationships.Bram.fear"; empty for whether an event occurs, and for everything of any other node
 * @param at null for the whole history
 * @param world empty for canon
 */
public record Term(String node, String part, @Nullable Moment at, List<Intervention> world) {

    public Term {
        world = world.stream().distinct().toList();
    }

    public static Term of(String node, Intervention... world) {
        return new Term(node, "", null, List.of(world));
    }
}
