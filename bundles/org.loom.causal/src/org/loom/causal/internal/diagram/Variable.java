package org.loom.causal.internal.diagram;

import org.loom.causal.Slot;
import org.loom.facts.AxisKey;
import org.loom.story.Moment;
import org.loom.story.Phrases;
import org.loom.story.Story;

/**
 * A node of the diagram: whether an event occurs, or what a slot holds from one change to the next.
 *
 * @param step how many steps of the plan have been taken once it has its value
 */
public record Variable(Slot slot, Moment moment, int step) {

    /** What a channel carries. The replay does not read it; it routes an utterance to its addressees. */
    static Slot traffic(String channel) {
        return Slot.of(channel, Slot.Aspect.PROPERTIES);
    }

    /** All that a character has been told. */
    static Slot heard(String entity) {
        return Slot.of(entity, Slot.Aspect.BELIEFS);
    }

    public static boolean isRouting(Slot slot) {
        return slot.equals(traffic(slot.node())) || slot.equals(heard(slot.node()));
    }

    /** What follows the node's id and a dot in the shortest name of the slot. */
    static String part(Slot slot) {
        if (isRouting(slot)) {
            return slot.aspect() == Slot.Aspect.BELIEFS ? "heard" : "traffic";
        }
        return switch (slot.aspect()) {
            case OCCURRENCE -> "";
            case TRAITS -> slot.key();
            default -> slot.toString().substring(slot.node().length() + 1);
        };
    }

    public static AxisKey axis(Slot slot) {
        int dot = slot.key().lastIndexOf('.');
        return new AxisKey(slot.node(), slot.key().substring(0, dot),
                AxisKey.axisNamed(slot.key().substring(dot + 1)).orElseThrow());
    }

    public boolean isEvent() {
        return slot.aspect() == Slot.Aspect.OCCURRENCE;
    }

    /** As a term spells it. */
    String name() {
        if (isEvent()) {
            return slot.node();
        }
        String at = "@" + (moment.equals(Moment.START) ? "start" : moment.time());
        return slot.aspect() == Slot.Aspect.RELATIONSHIPS
                ? String.join("::", "REL", slot.node(), axis(slot).target(), axis(slot).axis().getLiteral()) + at
                : slot.node() + "." + part(slot) + at;
    }

    /** In the story's words. */
    String words(Story story) {
        String name = Phrases.name(slot.node(), story);
        String what = switch (slot.aspect()) {
            case OCCURRENCE -> Phrases.event(slot.node(), story);
            case TRUTH_VALUE -> "whether " + Phrases.event(slot.node(), story) + " is true";
            case RELATIONSHIPS -> Phrases.axis(axis(slot), story);
            case MAGNITUDE -> "the strength of " + name;
            case LOCATION -> "where " + name + " is";
            case OWNER -> "who has " + name;
            case OPEN -> "whether " + name + " is open";
            case STATUS -> name + "'s status";
            case BELIEFS -> isRouting(slot) ? "what " + name + " has heard"
                    : "what " + name + " believes of " + Phrases.name(slot.key(), story);
            case TRAITS, PROPERTIES -> isRouting(slot) ? "what " + name + " carries" : name + "'s " + slot.key();
        };
        return isEvent() || slot.aspect() == Slot.Aspect.TRUTH_VALUE ? what
                : what + (moment.equals(Moment.START) ? " at the start" : " at time " + moment.time());
    }
}
