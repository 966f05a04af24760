package org.loom.causal.internal.replay;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.facts.BadInputException;
import org.loom.facts.EntityFact;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.model.Modality;
import org.loom.story.EntityState;
import org.loom.story.Story;

/** Refuses a query that names what the world lacks, sets a value out of range, or contradicts itself. */
public final class QueryCheck {
    private final Story story;

    private QueryCheck(Story story) {
        this.story = story;
    }

    /**
     * @throws BadInputException with the first fault
     */
    public static void check(WhatIfQuery query, Story story) {
        QueryCheck check = new QueryCheck(story);
        Set<Slot> slots = new HashSet<>();
        for (Intervention given : query.interventions()) {
            check.check(given);
            if (!slots.add(given.slot())) {
                throw new BadInputException("Two interventions set " + given.slot() + " differently. Keep one.");
            }
        }
        for (Intervention given : query.interventions()) {
            if (given instanceof Intervention.SetOwner set && set.owner() != null
                    && slots.contains(Slot.of(set.object(), Slot.Aspect.LOCATION))) {
                throw new BadInputException(set.object() + " goes wherever its owner goes, so set its owner or its "
                        + "location, and not both.");
            }
        }
        for (String id : query.evidence()) {
            check.require(id, NodeKind.ENTITY, NodeKind.EVENT);
            if (story.is(id, NodeKind.EVENT) && story.event(id).possible()) {
                throw new BadInputException(id + " does not happen in the story, so it cannot be evidence.");
            }
        }
    }

    /** Every trait that a character has at some time, or that an edge can give them. */
    public static Set<String> traitsOf(EntityFact entity, Story story) {
        Set<String> traits = new LinkedHashSet<>(entity.traits().keySet());
        entity.timeline().forEach(snapshot -> traits.addAll(snapshot.entity().traits().keySet()));
        traits.addAll(Pushes.touched(story.edgesInto(entity.id()).stream()
                .filter(edge -> edge.modality() == Modality.MUTATION).toList(), EntityState.initial(entity)));
        return traits;
    }

    private void check(Intervention given) {
        Slot slot = given.slot();
        require(slot.node(), switch (slot.aspect()) {
            case OCCURRENCE, TRUTH_VALUE -> new NodeKind[] { NodeKind.EVENT };
            case TRAITS -> new NodeKind[] { NodeKind.ENTITY, NodeKind.LOCATION };
            case RELATIONSHIPS, STATUS, BELIEFS -> new NodeKind[] { NodeKind.ENTITY };
            case MAGNITUDE -> new NodeKind[] { NodeKind.WORLD_TRAIT };
            case LOCATION -> new NodeKind[] { NodeKind.ENTITY, NodeKind.OBJECT };
            case OWNER, PROPERTIES -> new NodeKind[] { NodeKind.OBJECT };
            case OPEN -> new NodeKind[] { NodeKind.CHANNEL };
        });
        if (given instanceof Intervention.SetTrait set) {
            requireTrait(set.subject(), set.trait());
            requireRange(slot, set.value(), 0);
        } else if (given instanceof Intervention.SetAxis set) {
            require(set.key().target(), NodeKind.ENTITY);
            requireRange(slot, set.value(), set.key().lowest());
        } else if (given instanceof Intervention.SetMagnitude set) {
            requireRange(slot, set.value(), 0);
        } else if (given instanceof Intervention.SetLocation set) {
            require(set.location(), NodeKind.LOCATION);
        } else if (given instanceof Intervention.SetOwner set && set.owner() != null) {
            require(Objects.requireNonNull(set.owner()), NodeKind.ENTITY);
        } else if (given instanceof Intervention.SetBelief set) {
            require(set.target());
            if (set.held() && set.text() == null) {
                throw new BadInputException("Say what " + set.entity() + " is to believe of " + set.target() + ".");
            }
        }
    }

    private void require(String id, NodeKind... families) {
        String exact = story.resolve(id, families).id();
        if (!exact.equals(id)) {
            throw new BadInputException("This world spells " + id + " as " + exact + ".");
        }
    }

    private void requireTrait(String subject, String trait) {
        boolean place = story.is(subject, NodeKind.LOCATION);
        Set<String> known = place ? story.location(subject).ambients().keySet()
                : traitsOf(story.entity(subject), story);
        if (!known.contains(trait)) {
            String near = Names.suggestion(trait, known);
            throw new BadInputException(subject + " has no " + (place ? "ambient value" : "trait") + " called " + trait
                    + "." + (near.isEmpty() && !known.isEmpty()
                            ? " The choice is " + Names.list(List.copyOf(known), "or") + "." : near));
        }
    }

    private static void requireRange(Slot slot, double value, double lowest) {
        if (!(value >= lowest && value <= 1)) {
            throw new BadInputException(slot + " runs from " + Numbers.text(lowest) + " to 1, and "
                    + Numbers.text(value) + " is outside that.");
        }
    }
}
