package org.loom.edit;

import java.util.List;

/**
 * One property of a node or a connection.
 *
 * @param key mostly the keyword of its clause
 * @param value as it is written, without quotes; empty if the text leaves it to its default
 * @param choices the values that make sense; empty if any may
 */
public record Field(String key, String value, List<String> choices, String help) {
    public Field {
        choices = List.copyOf(choices);
    }
}
