package org.loom.facts.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

import org.loom.facts.Facts;

/** A world under analysis, with whatever has been derived from it so far, so that checks share that work. */
public final class Subject {
    private final Facts facts;
    private final Map<Class<?>, Object> views = new HashMap<>();

    public Subject(Facts facts) {
        this.facts = facts;
    }

    public Facts facts() {
        return facts;
    }

    /** The one view of this type, derived on first use. */
    public synchronized <T> T view(Class<T> type, Function<Subject, T> derive) {
        Object view = views.get(type);
        if (view == null) {
            view = derive.apply(this);
            views.put(type, view);
        }
        return type.cast(view);
    }
}
