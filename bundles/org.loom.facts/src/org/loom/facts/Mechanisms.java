package org.loom.facts;

import java.util.Locale;

/** Mechanisms are free text, and are compared in this standard spelling. */
@Internal
public final class Mechanisms {
    private Mechanisms() {
    }

    public static String standard(String written) {
        String name = written.strip().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "physical_force" -> "physical";
            case "epistemic_revelation" -> "epistemic";
            case "social_coercion" -> "social";
            default -> name;
        };
    }

    /** The mechanism that a world trait's domain stands for. */
    public static String ofDomain(String written) {
        String name = standard(written);
        return switch (name) {
            case "economic", "economics", "financial", "political" -> "social";
            case "moral", "ethical", "supernatural", "magical" -> "psychological";
            case "ideological", "religious", "spiritual" -> "epistemic";
            default -> name;
        };
    }
}
