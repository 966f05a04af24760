package org.loom.api.operations;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.loom.api.WhatIfRun;
import org.loom.causal.Distributions;
import org.loom.causal.Intervention;
import org.loom.causal.Shadow;
import org.loom.causal.Trace;
import org.loom.causal.calculus.EgoGraph;
import org.loom.causal.calculus.Preflight;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.model.EventKind;
import org.loom.model.Truth;
import org.loom.story.Portrait;
import org.loom.story.Story;

/** Gathers everything about a run into one record. */
public final class WhatIfResults {
    private WhatIfResults() {
    }

    public static WhatIfResult of(WhatIfRun run, boolean prune) {
        Shadow shadow = run.shadow();
        Trace trace = shadow.trace();
        List<Intervention> given = run.query().interventions();
        Preflight rules = run.preflight();
        Distributions distributions = run.distributions();
        Shadow other = run.withoutEvidence().orElse(null);
        WhatIfResult.Plain plain = other == null ? null
                : new WhatIfResult.Plain(other.prevented(), other.enabled(), ending(other));
        return new WhatIfResult(shadow.prevented(), shadow.enabled(), ending(shadow), trace.events(),
                shadow.differences(), trace.notes(), plain, trace.mutations(), trace.socialMutations(), trace.blocked(),
                nodes(given.stream()), trace.hiddenDeltas(), keys(rules.consistent()), rules.redundantEvidence(),
                keys(rules.excluded()), prune ? WhatIfResult.PruningMode.PRUNE : WhatIfResult.PruningMode.ADVISORY,
                trace.prunedBeliefs().size(), trace.prunedBeliefs(), prunedUtterances(shadow, given),
                nodes(given.stream().filter(one -> one instanceof Intervention.SetChannel set && !set.open())),
                trace.noisyOr(), distributions.traits(), distributions.events(), sandbox(shadow, given));
    }

    private static Map<String, Portrait> ending(Shadow shadow) {
        Map<String, Portrait> ending = new LinkedHashMap<>();
        shadow.canon().facts().entities()
                .forEach(entity -> ending.put(entity.id(), Portrait.of(shadow.end().entity(entity.id()))));
        return Collections.unmodifiableMap(ending);
    }

    /** Utterances that no longer license a belief: those that fall, and those made false or performative. */
    private static List<String> prunedUtterances(Shadow shadow, List<Intervention> given) {
        Story story = shadow.canon();
        List<String> discredited = nodes(given.stream().filter(one -> one instanceof Intervention.SetTruth set
                && (set.truth() == Truth.FALSE || set.truth() == Truth.PERFORMATIVE)
                && set.truth() != story.event(set.event()).speech().truth()));
        return Stream.concat(shadow.prevented().stream().filter(id -> story.event(id).kind() == EventKind.UTTERANCE),
                discredited.stream()).distinct().toList();
    }

    private static EgoGraph sandbox(Shadow shadow, List<Intervention> given) {
        Story story = shadow.canon();
        List<String> focus = given.stream().map(one -> story.resolve(one.slot().node()))
                .flatMap(node -> concerned(node).filter(id -> story.is(id, NodeKind.ENTITY)).limit(1)).distinct()
                .toList();
        return EgoGraph.of(shadow.story(), focus, story.chronology().end(), 1);
    }

    private static Stream<String> concerned(NodeFact node) {
        if (node instanceof EventFact event) {
            return Stream.concat(event.agents().stream(), event.targets().stream());
        } else if (node instanceof ChannelFact channel) {
            return channel.participants().stream();
        }
        String owner = node instanceof ObjectFact object ? object.owner() : null;
        return Stream.of(owner == null ? node.id() : owner);
    }

    private static List<String> nodes(Stream<Intervention> interventions) {
        return interventions.map(one -> one.slot().node()).distinct().toList();
    }

    private static List<String> keys(List<Intervention> interventions) {
        return interventions.stream().map(one -> one.slot().toString()).toList();
    }
}
