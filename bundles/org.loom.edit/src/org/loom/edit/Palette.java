package org.loom.edit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.diagram.ConnectionKind;
import org.loom.diagram.DiagramKind;
import org.loom.facts.EntityFact;
import org.loom.facts.Facts;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;

/** The tools of each diagram, and what each kind of connection can join. */
public final class Palette {
    private static final Set<NodeKind> EVENTS = Set.of(NodeKind.EVENT);
    private static final Set<NodeKind> CHARACTERS = Set.of(NodeKind.ENTITY);
    private static final Set<NodeKind> PLACES = Set.of(NodeKind.LOCATION);
    private static final Set<NodeKind> STATES = Set.copyOf(EnumSet.complementOf(EnumSet.of(NodeKind.EVENT)));

    private Palette() {
    }

    public static List<NodeType> nodes(DiagramKind kind) {
        return switch (kind) {
            case CAUSAL -> List.of(NodeType.CHOICE, NodeType.OUTCOME, NodeType.REVELATION, NodeType.UTTERANCE,
                    NodeType.POSSIBLE_EVENT, NodeType.WORLD_TRAIT);
            case SOCIAL -> List.of(NodeType.CHARACTER, NodeType.CHANNEL);
            case SPATIAL -> List.of(NodeType.LOCATION, NodeType.CHARACTER, NodeType.OBJECT);
            case TIMELINE -> Arrays.stream(NodeType.values()).filter(type -> type.family() == NodeKind.EVENT).toList();
        };
    }

    public static List<ConnectionKind> connections(DiagramKind kind) {
        return switch (kind) {
            case CAUSAL -> List.of(ConnectionKind.CAUSE, ConnectionKind.CONDITION, ConnectionKind.NEED,
                    ConnectionKind.CONSEQUENCE, ConnectionKind.SHIFT, ConnectionKind.SWAY);
            case SOCIAL -> List.of(ConnectionKind.RELATIONSHIP, ConnectionKind.MEMBER);
            case SPATIAL -> List.of(ConnectionKind.PATH);
            case TIMELINE -> List.of();
        };
    }

    public static Set<NodeKind> sources(ConnectionKind kind) {
        return switch (kind) {
            case CAUSE -> Set.of(NodeKind.EVENT, NodeKind.WORLD_TRAIT);
            case CONDITION, CONSEQUENCE, SHIFT -> EVENTS;
            case NEED, SWAY -> STATES;
            case RELATIONSHIP -> CHARACTERS;
            case MEMBER -> Set.of(NodeKind.CHANNEL);
            case PATH -> PLACES;
        };
    }

    public static Set<NodeKind> targets(ConnectionKind kind) {
        return switch (kind) {
            case CAUSE, CONDITION, NEED -> EVENTS;
            case CONSEQUENCE, SWAY -> STATES;
            case SHIFT, RELATIONSHIP -> CHARACTERS;
            case MEMBER -> Set.of(NodeKind.ENTITY, NodeKind.OBJECT);
            case PATH -> PLACES;
        };
    }

    /** Words for a new connection to this target, for an author to choose from and adjust. None if it needs none. */
    public static List<String> words(ConnectionKind kind, NodeFact target, Facts facts) {
        if (kind == ConnectionKind.RELATIONSHIP) {
            return List.of("affinity 0.5", "affinity -0.5", "fear 0.5", "power 0.5");
        } else if (kind == ConnectionKind.SHIFT) {
            return facts.entities().stream().filter(other -> !other.id().equals(target.id()))
                    .flatMap(other -> Stream.of("affinity", "fear", "power")
                            .map(axis -> "." + axis + " toward " + Names.quoted(other.id()) + " += 0.2")).toList();
        } else if (kind != ConnectionKind.CONSEQUENCE) {
            return List.of();
        }
        Stream<String> moves = facts.locations().stream().map(place -> "is at " + Names.quoted(place.id()));
        if (target instanceof EntityFact entity) {
            return Stream.of(entity.traits().keySet().stream().map(trait -> "." + Names.quoted(trait) + " += 0.2"),
                    Stream.of(".fear = 0.7", "is injured", "is dead"), moves).flatMap(words -> words).toList();
        }
        return target instanceof ObjectFact ? Stream.concat(Stream.of(".state = \"broken\""), moves).toList()
                : target instanceof WorldTraitFact ? List.of("+= 0.2", "-= 0.2") : List.of();
    }
}
