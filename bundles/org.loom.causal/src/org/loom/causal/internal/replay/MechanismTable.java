package org.loom.causal.internal.replay;

import java.util.List;
import java.util.Map;
import java.util.Set;

import org.loom.facts.EdgeFact;
import org.loom.facts.Mechanisms;
import org.loom.facts.NodeKind;
import org.loom.story.Story;

/** Which traits each mechanism reaches in full. It reaches the others at a fifth of its weight. */
final class MechanismTable {
    private static final double FALLBACK = 0.2;
    private static final Map<String, Set<String>> TRAITS = Map.of(
            "physical", Set.of("courage", "fear", "anger", "pain", "strength"),
            "psychological", Set.of("guilt", "paranoia", "despair", "hope", "anxiety", "fear", "grief", "remorse"),
            "epistemic", Set.of("suspicion", "curiosity", "paranoia", "guilt"),
            "social", Set.of("ambition", "fear", "rebelliousness", "loyalty", "obedience"),
            "emotional", Set.of("love", "affection", "grief", "despair", "hope", "anger", "fear"),
            "informational", Set.of("suspicion", "curiosity", "paranoia"),
            "betrayal", Set.of("anger", "grief", "fear", "loyalty", "affinity"));

    private MechanismTable() {
    }

    /** 1 or the fallback, which applies once at most. A mechanism that is not in the table reaches every trait. */
    static double factor(EdgeFact edge, String trait, Story story) {
        String mechanism = Mechanisms.standard(edge.mechanism());
        List<String> domains = story.is(edge.source(), NodeKind.WORLD_TRAIT)
                ? story.worldTrait(edge.source()).domains().stream().map(Mechanisms::ofDomain).toList() : List.of();
        boolean offTrait = TRAITS.containsKey(mechanism) && !TRAITS.get(mechanism).contains(trait);
        boolean offDomain = !domains.isEmpty() && !domains.contains(mechanism);
        return offTrait || offDomain ? FALLBACK : 1;
    }
}
