package org.loom.facts;

import java.util.List;
import java.util.Map;

import org.loom.model.Evidence;

/** A place. */
public record LocationFact(String id, String label, String description, Map<String, Ambient> ambients,
        List<WaiverFact> waivers, Meta meta) implements NodeFact {

    /** A quality of the place, such as danger, from 0 to 1. */
    public record Ambient(double value, double volatility, Evidence evidence, String extra, Origin origin) {
    }

    public LocationFact {
        ambients = Ordered.copyOf(ambients);
        waivers = List.copyOf(waivers);
    }

    @Override
    public NodeKind family() {
        return NodeKind.LOCATION;
    }
}
