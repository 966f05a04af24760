package org.loom.api.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.loom.api.World;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.NodeFact;
import org.loom.facts.WhatIfFact;

/**
 * What a world has, by name. It is given even for a world with faults.
 *
 * @param sound false if faults of form stop every analysis
 * @param events in the order of the text
 */
public record Overview(boolean sound, Counts counts, Map<String, String> entities, Map<String, String> locations,
        Map<String, String> objects, Map<String, String> channels, Map<String, String> worldTraits,
        List<Happening> events, List<String> whatifs) {

    /** @param events those that occur in canon */
    public record Counts(long events, long possibleEvents, int causalEdges, int socialEdges, int spatialEdges) {
    }

    public static Overview of(World world) {
        Facts facts = world.facts();
        long possible = facts.events().stream().filter(EventFact::possible).count();
        return new Overview(world.isSound(), new Counts(facts.events().size() - possible, possible,
                facts.edges().size(), facts.relationships().size(), facts.passages().size()), names(facts.entities()),
                names(facts.locations()), names(facts.objects()), names(facts.channels()), names(facts.worldTraits()),
                facts.events().stream().map(Happening::of).toList(),
                facts.whatIfs().stream().map(WhatIfFact::name).toList());
    }

    private static Map<String, String> names(List<? extends NodeFact> nodes) {
        Map<String, String> names = new LinkedHashMap<>();
        nodes.forEach(node -> names.put(node.id(), node.label()));
        return names;
    }
}
