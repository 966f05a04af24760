package org.loom.narrative;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The built-in scores. */
public enum Effect {
    MYSTERY, DRAMATIC_IRONY, SUSPENSE, SURPRISE, SURPRISE_LOCAL, GRIEF, RAGE, JOY, REGRET, LOVE, FEAR;

    /** The effect of a name, where "irony" is short for "dramatic_irony". */
    public static Optional<Effect> named(String name) {
        return "irony".equals(name) ? Optional.of(DRAMATIC_IRONY)
                : Arrays.stream(values()).filter(effect -> effect.key().equals(name)).findFirst();
    }

    /** Its name in results, in expectations and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is read from the cast's traits, and not from the structure of the telling. */
    public boolean isEmotion() {
        return compareTo(GRIEF) >= 0;
    }
}
