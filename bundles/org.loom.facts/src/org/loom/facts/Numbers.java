package org.loom.facts;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Authors write decimals, and expect 0.1 + 0.2 to be 0.3. */
@Internal
public final class Numbers {
    private static final double PRECISION = 1e12;

    private Numbers() {
    }

    /** Removes the binary noise from a sum or difference of values near 1. */
    public static double tidy(double value) {
        return Math.rint(value * PRECISION) / PRECISION + 0.0;
    }

    /** The shortest plain decimal that reads back as the value. */
    public static String text(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** The value to at most so many decimals. */
    public static String text(double value, int decimals) {
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue()) : text(value);
    }

    /** The value, held within 0 and 1. */
    public static double unit(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
