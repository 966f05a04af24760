package org.loom.dsl.ide.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.loom.dsl.internal.lower.Families;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.Facts;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.model.LoomPackage;

/** The names and the author's own words that fit a place in the grammar. */
final class Candidates {

    private static final List<String> AXES = List.of("affinity", "fear", "power");

    private Candidates() {
    }

    /** The families that a reference can name. Where the grammar takes any node, the word before it narrows that. */
    static Set<NodeKind> families(EClass wanted, String wordBefore) {
        if (wanted == LoomPackage.Literals.PARTICIPANT) {
            return EnumSet.of(NodeKind.OBJECT, NodeKind.ENTITY);
        } else if (wanted != LoomPackage.Literals.NODE) {
            return EnumSet.of(Families.of(wanted));
        }
        return switch (wordBefore) {
            case "because" -> EnumSet.of(NodeKind.EVENT, NodeKind.WORLD_TRAIT);
            case "causes", "enables" -> EnumSet.of(NodeKind.EVENT);
            case "needs", "pushes", "sways" -> EnumSet.complementOf(EnumSet.of(NodeKind.EVENT));
            case "then", "change" -> EnumSet.of(NodeKind.ENTITY, NodeKind.OBJECT, NodeKind.WORLD_TRAIT);
            case "shifts" -> EnumSet.of(NodeKind.ENTITY);
            default -> EnumSet.allOf(NodeKind.class);
        };
    }

    /** What can follow a node's name and a dot. */
    static Stream<String> partsOf(Facts facts, String id) {
        return facts.nodes().stream().filter(node -> node.id().equals(id)).flatMap(node -> {
            if (node instanceof EntityFact entity) {
                return Stream.concat(traits(entity), AXES.stream());
            } else if (node instanceof ObjectFact object) {
                return object.properties().keySet().stream();
            }
            return node instanceof LocationFact place ? place.ambients().keySet().stream() : Stream.empty();
        });
    }

    /** The words that the world already uses after a keyword, so that they keep one spelling. */
    static Stream<String> usedAfter(Facts facts, String keyword) {
        return switch (keyword) {
            case "trait" -> facts.entities().stream().flatMap(Candidates::traits);
            case "ambient" -> facts.locations().stream().flatMap(place -> place.ambients().keySet().stream());
            case "property", "unset" -> facts.objects().stream().flatMap(thing -> thing.properties().keySet().stream());
            case "affords" -> Stream.concat(Stream.of("unlock"), facts.objects().stream()
                    .flatMap(thing -> thing.affordances().stream()).map(ObjectFact.Affordance::action));
            case "medium" -> facts.channels().stream().map(ChannelFact::medium);
            case "category" -> facts.worldTraits().stream().map(WorldTraitFact::category);
            case "mechanism", "domains" -> facts.edges().stream().map(EdgeFact::mechanism);
            default -> Stream.<String>empty();
        };
    }

    private static Stream<String> traits(EntityFact entity) {
        return Stream.concat(entity.traits().keySet().stream(),
                entity.timeline().stream().flatMap(change -> change.entity().traits().keySet().stream()));
    }
}
