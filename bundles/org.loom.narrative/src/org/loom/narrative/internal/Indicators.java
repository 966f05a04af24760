package org.loom.narrative.internal;

import java.util.Set;

import org.loom.narrative.Effect;

/** The traits that speak for an emotion, and those that speak against it. Names match exactly. */
public record Indicators(Set<String> positive, Set<String> inverse) {
    public static Indicators of(Effect emotion) {
        return switch (emotion) {
            case GRIEF -> of("grief despair shame sadness longing vulnerability guilt",
                    "hope happiness contentment joy warmth vitality resolve");
            case RAGE -> of("rage anger aggression vengefulness cruelty vindictiveness resentment rebelliousness "
                    + "volatility ruthlessness",
                    "calm patience composure compassion warmth kindness tenderness restraint");
            case JOY -> of("happiness hope contentment warmth joy vitality tenderness wit",
                    "despair fear anxiety sadness grief shame paranoia guilt");
            case FEAR -> of("fear paranoia anxiety vulnerability frailty desperation",
                    "courage hope calm composure resolve bravado endurance resilience");
            case LOVE -> of("love affection passion tenderness devotion warmth longing obsession constancy sensuality "
                    + "compassion kindness", "coldness cruelty anger resentment vindictiveness rage");
            case REGRET -> of("guilt remorse shame regret despair longing grief",
                    "happiness contentment hope resolve vitality composure");
            case MYSTERY, DRAMATIC_IRONY, SUSPENSE, SURPRISE, SURPRISE_LOCAL -> new Indicators(Set.of(), Set.of());
        };
    }

    private static Indicators of(String positive, String inverse) {
        return new Indicators(Set.of(positive.split(" ")), Set.of(inverse.split(" ")));
    }

    public boolean bearsOn(String trait) {
        return positive.contains(trait) || inverse.contains(trait);
    }
}
