package org.loom.ui.sirius.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.Spot;
import org.loom.sirius.internal.Calls;
import org.loom.sirius.internal.Features;

/** The GMF model behind a diagram of Sirius, which holds where everything is. A view is one of its objects. */
record Notation(EObject diagram, EObject views) {
    static Optional<Notation> of(EObject diagram) {
        return Features.many(diagram, "ownedAnnotationEntries").stream()
                .filter(entry -> "GMF_DIAGRAMS".equals(Features.get(entry, "source")))
                .map(entry -> Features.one(entry, "data")).filter(Objects::nonNull).findFirst()
                .map(views -> new Notation(diagram, views));
    }

    /** Makes the views now, and not when the transaction ends, and keeps Sirius from arranging them itself. */
    void synchronise() {
        Object synchroniser = Calls.call(Sirius.manager("diagram.business.api.refresh.CanonicalSynchronizerFactory"),
                "createCanonicalSynchronizer", views);
        Calls.call(synchroniser, "storeViewsToArrange", false);
        Calls.call(synchroniser, "synchronize");
        diagram.eAdapters().removeIf(adapter -> adapter.getClass().getName().endsWith(".NotYetOpenedDiagramAdapter"));
    }

    /** Without the author's notes, which have no element. */
    List<EObject> boxes() {
        return ofElements("children");
    }

    List<EObject> lines() {
        return ofElements("edges");
    }

    private List<EObject> ofElements(String feature) {
        return Features.many(views, feature).stream().filter(view -> element(view) != null && element(view) != diagram
                && element(view).eClass().getEStructuralFeature("actualMapping") != null).toList();
    }

    /** The element of Sirius that a view draws. */
    static EObject element(EObject view) {
        return Features.one(view, "element");
    }

    /** The object of the world that a view stands for, or null. */
    static EObject target(EObject view) {
        return Features.one(element(view), "target");
    }

    static boolean isHeading(EObject element) {
        EObject mapping = Features.one(element, "actualMapping");
        return mapping != null && "heading".equals(Features.get(mapping, "name"));
    }

    static Spot corner(EObject view) {
        EObject bounds = Features.one(view, "layoutConstraint");
        return new Spot((Integer) Features.get(bounds, "x"), (Integer) Features.get(bounds, "y"));
    }

    static void move(EObject view, Spot corner) {
        setBounds(view, "x", corner.x());
        setBounds(view, "y", corner.y());
    }

    static void setBounds(EObject view, String part, double value) {
        Features.set(Features.one(view, "layoutConstraint"), part, (int) Math.round(value));
    }
}
