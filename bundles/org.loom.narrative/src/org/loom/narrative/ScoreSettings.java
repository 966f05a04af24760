package org.loom.narrative;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * How scores are computed.
 *
 * @param tuned the tunables that were set; the others have the paper's values
 */
public record ScoreSettings(Profile profile, Combiner combiner, Map<Tunable, Double> tuned) {
    public static final ScoreSettings STANDARD = new ScoreSettings(Profile.DEFAULT, Combiner.EFK, Map.of());

    /** Where the paper's equations and its printed curves differ, which of them to follow. */
    public enum Profile {
        DEFAULT, PUBLISHED
    }

    /** How threats and hopes add up to suspense. */
    public enum Combiner {
        /** The expected variance of the reader's next belief, after Ely, Frankel and Kamenica. */
        EFK,
        /** Balance times stakes of the dominant kind of harm, after Brewer and Lichtenstein. */
        CLASSIC
    }

    public ScoreSettings {
        tuned.forEach(Tunable::check);
        tuned = Collections.unmodifiableMap(new TreeMap<>(tuned));
    }

    public double get(Tunable tunable) {
        return tuned.getOrDefault(tunable, tunable.standard());
    }

    public boolean published() {
        return profile == Profile.PUBLISHED;
    }

    public ScoreSettings with(Profile other) {
        return new ScoreSettings(other, combiner, tuned);
    }

    public ScoreSettings with(Combiner other) {
        return new ScoreSettings(profile, other, tuned);
    }

    /** Refuses a value that is out of the tunable's range. */
    public ScoreSettings with(Tunable tunable, double value) {
        Map<Tunable, Double> changed = new HashMap<>(tuned);
        changed.put(tunable, value);
        return new ScoreSettings(profile, combiner, changed);
    }
}
