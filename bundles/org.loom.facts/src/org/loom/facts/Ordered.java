package org.loom.facts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Copies maps without losing their order, which the JSON format gives meaning to. */
final class Ordered {
    private Ordered() {
    }

    static <K, V> Map<K, V> copyOf(Map<K, V> map) {
        return map.isEmpty() ? Collections.emptyMap() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
}
