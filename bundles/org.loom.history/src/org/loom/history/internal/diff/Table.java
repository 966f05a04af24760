package org.loom.history.internal.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;

/** What one version says, by subject and aspect. */
final class Table<V> {
    /** Makes the record of one difference. */
    @FunctionalInterface
    interface Maker<V, D> {
        D make(String subject, String name, String aspect, @Nullable V before, @Nullable V after);
    }

    private record Key(String subject, String aspect) {
    }

    private final Map<Key, V> values = new LinkedHashMap<>();

    void put(String subject, String aspect, @Nullable V value) {
        if (value != null) {
            values.putIfAbsent(new Key(subject, aspect), value);
        }
    }

    void merge(String subject, String aspect, V value, BinaryOperator<V> both) {
        values.merge(new Key(subject, aspect), value, both);
    }

    /** The differences from this table to the other. Those of one subject stand together. */
    <D> List<D> to(Table<V> other, UnaryOperator<String> names, Maker<V, D> maker) {
        Map<String, List<D>> bySubject = new LinkedHashMap<>();
        Stream.concat(values.keySet().stream(), other.values.keySet().stream()).distinct().forEach(key -> {
            List<D> found = bySubject.computeIfAbsent(key.subject(), subject -> new ArrayList<>());
            if (!Objects.equals(values.get(key), other.values.get(key))) {
                found.add(maker.make(key.subject(), names.apply(key.subject()), key.aspect(), values.get(key),
                        other.values.get(key)));
            }
        });
        return bySubject.values().stream().flatMap(List::stream).toList();
    }
}
