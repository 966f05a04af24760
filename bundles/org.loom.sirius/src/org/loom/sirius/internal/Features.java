package org.loom.sirius.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads and writes the models of Sirius and GMF through EMF alone, by the names of their features. */
public final class Features {
    private static final String DESCRIPTION = "http://www.eclipse.org/sirius/description/1.1.0";

    private Features() {
    }

    public static Object get(EObject object, String feature) {
        return object.eGet(feature(object, feature));
    }

    /** The object that a feature holds, or null. */
    public static EObject one(EObject object, String feature) {
        return (EObject) get(object, feature);
    }

    // EMF's reflection is untyped. Every list that is asked for here holds objects.
    @SuppressWarnings("unchecked")
    public static List<EObject> many(EObject object, String feature) {
        return (List<EObject>) get(object, feature);
    }

    /** Does nothing if it has that value, as even that would count as an unsaved change. */
    public static void set(EObject object, String feature, Object value) {
        if (!Objects.equals(get(object, feature), value)) {
            object.eSet(feature(object, feature), value);
        }
    }

    /** Sets an attribute from the text that a file would have for it. */
    public static void parse(EObject object, String feature, String text) {
        EDataType type = (EDataType) feature(object, feature).getEType();
        if (!text.equals(EcoreUtil.convertToString(type, get(object, feature)))) {
            object.eSet(feature(object, feature), EcoreUtil.createFromString(type, text));
        }
    }

    /** What Loom has noted on a diagram under a heading. Notes are saved, and undone, with the diagram. */
    public static Map<String, String> notes(EObject diagram, String heading) {
        return annotation(diagram, heading).map(found -> Map.copyOf(details(found).map())).orElse(Map.of());
    }

    public static void note(EObject diagram, String heading, Map<String, String> notes) {
        if (notes.equals(notes(diagram, heading))) {
            return;
        }
        annotation(diagram, heading).ifPresent(many(diagram, "eAnnotations")::remove);
        if (!notes.isEmpty()) {
            EObject annotation = create(EPackage.Registry.INSTANCE.getEPackage(DESCRIPTION), "DAnnotation");
            set(annotation, "source", heading);
            details(annotation).putAll(new TreeMap<>(notes));
            many(diagram, "eAnnotations").add(annotation);
        }
    }

    public static EObject create(EPackage metamodel, String type) {
        return EcoreUtil.create((EClass) metamodel.getEClassifier(type));
    }

    private static Optional<EObject> annotation(EObject diagram, String heading) {
        return many(diagram, "eAnnotations").stream().filter(one -> heading.equals(get(one, "source"))).findFirst();
    }

    // The details of an annotation are a map of strings.
    @SuppressWarnings("unchecked")
    private static EMap<String, String> details(EObject annotation) {
        return (EMap<String, String>) get(annotation, "details");
    }

    private static EStructuralFeature feature(EObject object, String name) {
        return Optional.ofNullable(object.eClass().getEStructuralFeature(name))
                .orElseThrow(() -> Calls.unsupported(object.eClass().getName() + "." + name, null));
    }
}
