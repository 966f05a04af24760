package org.loom.facts;

import org.loom.model.Evidence;

/** A trait or a magnitude: a value from 0 to 1, and the impact that it absorbs before it moves. */
public record LevelFact(double value, double inertia, Evidence evidence, String extra, Origin origin) {
    public static final double TRAIT_INERTIA = 0.5;
    public static final double WORLD_TRAIT_INERTIA = 0.8;

    @Internal
    public static LevelFact of(double value, double inertia) {
        return new LevelFact(value, inertia, Evidence.MODERATE, "", Origin.NONE);
    }

    @Internal
    public LevelFact at(double newValue) {
        return new LevelFact(newValue, inertia, evidence, extra, origin);
    }
}
