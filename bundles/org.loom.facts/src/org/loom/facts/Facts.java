package org.loom.facts;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Branch;

/**
 * A whole world, well formed or not. Every list keeps the order of the JSON format, because order breaks ties.
 *
 * @param title empty if the world has none
 * @param missing ids that an imported world names and never declares
 * @param extra top-level JSON keys that we do not model, as the text of an object, or empty
 */
public record Facts(String title, Branch branch, List<LocationFact> locations, List<ObjectFact> objects,
        List<EntityFact> entities, List<EventFact> events, List<WorldTraitFact> worldTraits,
        List<ChannelFact> channels, List<EdgeFact> edges, List<PassageFact> passages,
        List<RelationshipFact> relationships, @Nullable StyleFact style, List<WhatIfFact> whatIfs,
        List<ExpectationFact> expectations, List<String> missing, String extra) {

    public Facts {
        locations = List.copyOf(locations);
        objects = List.copyOf(objects);
        entities = List.copyOf(entities);
        events = List.copyOf(events);
        worldTraits = List.copyOf(worldTraits);
        channels = List.copyOf(channels);
        edges = List.copyOf(edges);
        passages = List.copyOf(passages);
        relationships = List.copyOf(relationships);
        whatIfs = List.copyOf(whatIfs);
        expectations = List.copyOf(expectations);
        missing = List.copyOf(missing);
    }

    /** The nodes of all six families. */
    public List<NodeFact> nodes() {
        List<NodeFact> nodes = new ArrayList<>(locations);
        nodes.addAll(objects);
        nodes.addAll(entities);
        nodes.addAll(events);
        nodes.addAll(worldTraits);
        nodes.addAll(channels);
        return nodes;
    }

    /** The same world with other events and causal edges. */
    @Internal
    public Facts withPlot(List<EventFact> newEvents, List<EdgeFact> newEdges) {
        return new Facts(title, branch, locations, objects, entities, newEvents, worldTraits, channels, newEdges,
                passages, relationships, style, whatIfs, expectations, missing, extra);
    }
}
