package org.loom.facts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Copies maps without losing their order, which the JSON format gives meaning to. */
final class Ordered {
    private Ordered() {
    }

    static <K, V> Map<K, V> copyOf(Map<K, V> map) {
        // Most hold one entry or none, and those have no order to lose.
        return map.size() <= 1 ? small(map) : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** Unlike those of {@code Map.copyOf}, these answer a question about null. */
    private static <K, V> Map<K, V> small(Map<K, V> map) {
        for (Map.Entry<K, V> only : map.entrySet()) {
            return Collections.singletonMap(only.getKey(), only.getValue());
        }
        return Collections.emptyMap();
    }
}
