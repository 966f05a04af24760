package org.loom.causal;

import java.util.Locale;

import org.loom.facts.AxisKey;
import org.loom.facts.Internal;

/**
 * One variable of a story: something that an intervention can set, or a condition can read.
 *
 * @param key which trait, property, belief target or "other.axis"; empty where the node has only one
 */
@Internal
public record Slot(String node, Aspect aspect, String key) {

    /** What is meant of the node. A location's ambient values count as its traits. */
    public enum Aspect {
        OCCURRENCE, TRUTH_VALUE, TRAITS, RELATIONSHIPS, MAGNITUDE, STATUS, LOCATION, OWNER, PROPERTIES, BELIEFS, OPEN
    }

    public static Slot of(String node, Aspect aspect) {
        return new Slot(node, aspect, "");
    }

    public static Slot trait(String node, String name) {
        return new Slot(node, Aspect.TRAITS, name);
    }

    public static Slot beliefs(String entity, String target) {
        return new Slot(entity, Aspect.BELIEFS, target);
    }

    public static Slot axis(AxisKey key) {
        return new Slot(key.source(), Aspect.RELATIONSHIPS, key.target() + "." + key.axis().getLiteral());
    }

    /** As a {@code --do} key spells it. */
    @Override
    public String toString() {
        return node + (aspect == Aspect.OCCURRENCE ? "" : "." + aspect.name().toLowerCase(Locale.ROOT))
                + (key.isEmpty() ? "" : "." + key);
    }
}
