package org.loom.dsl.internal.syntax;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Where a model object stands in its text, if it was read with no parse tree. */
public final class Span extends AdapterImpl {
    private final int start;
    private final int end;

    Span(int start, int end) {
        this.start = start;
        this.end = end;
    }

    /** Null if the object has none. */
    public static Span of(EObject object) {
        return (Span) EcoreUtil.getExistingAdapter(object, Span.class);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Span.class;
    }
}
