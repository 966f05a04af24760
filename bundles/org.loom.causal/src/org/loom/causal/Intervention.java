package org.loom.causal;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisKey;
import org.loom.facts.BeliefFact;
import org.loom.facts.Internal;
import org.loom.model.Status;
import org.loom.model.Truth;

/** Pearl's do(X = x). Nodes are named by their exact ids. */
@Internal
public sealed interface Intervention {

    /** The X. */
    Slot slot();

    /** Makes an event happen whatever its condition and needs, or prevents it. */
    record SetEvent(String event, boolean occurs) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(event, Slot.Aspect.OCCURRENCE);
        }
    }

    /** Takes an event's condition as met. Unlike a forced event, it happens only if all its needs are met too. */
    record Attempt(String event) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(event, Slot.Aspect.OCCURRENCE);
        }
    }

    /** Changes whether what is said is true. Beliefs that came through it go if it turns false or performative. */
    record SetTruth(String event, Truth truth) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(event, Slot.Aspect.TRUTH_VALUE);
        }
    }

    /** Pins a character's trait, or a location's ambient value. */
    record SetTrait(String subject, String trait, double value) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.trait(subject, trait);
        }
    }

    /** Pins a relationship axis. */
    record SetAxis(AxisKey key, double value) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.axis(key);
        }
    }

    /** Pins a world trait. */
    record SetMagnitude(String worldTrait, double value) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(worldTrait, Slot.Aspect.MAGNITUDE);
        }
    }

    /** Pins a character's status. */
    record SetStatus(String entity, Status status) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(entity, Slot.Aspect.STATUS);
        }
    }

    /** Pins the place of a character or an object. */
    record SetLocation(String subject, String location) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(subject, Slot.Aspect.LOCATION);
        }
    }

    /** Pins an object's owner. With none, it is dropped where its owner is. */
    record SetOwner(String object, @Nullable String owner) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(object, Slot.Aspect.OWNER);
        }
    }

    /** Pins a property of an object. */
    record SetProperty(String object, String key, String value) implements Intervention {
        @Override
        public Slot slot() {
            return new Slot(object, Slot.Aspect.PROPERTIES, key);
        }
    }

    /** Severs a channel, or holds it open. */
    record SetChannel(String channel, boolean open) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.of(channel, Slot.Aspect.OPEN);
        }
    }

    /**
     * Makes a character hold a belief, or never hold it.
     *
     * @param text null for any belief about the target, which can only be withheld
     */
    record SetBelief(String entity, String target, @Nullable String text, boolean held) implements Intervention {
        @Override
        public Slot slot() {
            return Slot.beliefs(entity, target);
        }

        public boolean matches(BeliefFact belief) {
            return belief.target().equals(target) && (text == null || belief.text().equals(text));
        }
    }
}
