package org.loom.llm;

import org.loom.facts.BadInputException;
import org.loom.llm.internal.Binder;
import org.loom.llm.internal.Schema;

/** The schemas of reply records, for an agent that acts as the model. */
public final class Replies {
    private Replies() {
    }

    /** The JSON Schema that {@link Models#structured} would send. */
    public static String schema(Class<? extends Record> type) {
        return Schema.of(type).toString();
    }

    /** @throws BadInputException that says where the JSON departs from the schema */
    public static <T extends Record> T read(String json, Class<T> type) {
        Binder.Bound<T> bound = Binder.read(json, type);
        return bound.value().orElseThrow(() -> new BadInputException(String.join(" ", bound.objections())));
    }
}
