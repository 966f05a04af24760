package org.loom.api.views;

import java.util.List;
import java.util.stream.Stream;

/**
 * A number along a {@link Strip}. NaN stands where it does not apply.
 *
 * @param values in the branch if there is one, else in canon
 * @param canon in canon if there is a branch, else empty
 */
public record Curve(String key, String name, List<Double> values, List<Double> canon) {
    boolean changes() {
        return Stream.concat(values.stream(), canon.stream()).distinct().limit(2).count() > 1;
    }
}
