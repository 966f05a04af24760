package org.loom.edit.internal;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.edit.Field;

/** A field, and how to write a new value of it. */
public record Setting(Field field, Consumer<String> writer) {
    static Setting of(String key, @Nullable String value, List<String> choices, String help, Consumer<String> writer) {
        return new Setting(new Field(key, value == null ? "" : value, choices, help), writer);
    }
}
