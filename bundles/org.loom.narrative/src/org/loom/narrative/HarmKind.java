package org.loom.narrative;

import java.util.Locale;
import java.util.Optional;

import com.google.common.base.Enums;
import org.loom.facts.Mechanisms;

/** What is at stake in an event, as the mechanisms of its causal edges show. */
public enum HarmKind {
    EXISTENTIAL(1, 4), PHYSICAL(0.85, 3), BETRAYAL(0.75, 2.5), PSYCHOLOGICAL(0.7, 2), EMOTIONAL(0.65, 2),
    SOCIAL(0.55, 1.5), EPISTEMIC(0.45, 1.5), INFORMATIONAL(0.45, 1.5);

    private final double salience;
    private final double saturation;

    HarmKind(double salience, double saturation) {
        this.salience = salience;
        this.saturation = saturation;
    }

    /** The kind that a mechanism stands for, if any. */
    public static Optional<HarmKind> of(String mechanism) {
        return Enums.getIfPresent(HarmKind.class, Mechanisms.standard(mechanism).toUpperCase(Locale.ROOT)).toJavaUtil();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double salience() {
        return salience;
    }

    /** How much is at stake, from 0 to 1, when threats and hopes of this kind weigh so much. */
    public double stakes(double mass) {
        return mass / (mass + saturation);
    }
}
