package org.loom.dsl.internal.xtext;

import java.util.List;
import java.util.stream.Stream;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.loom.model.Node;

/** A fingerprint of what a part of a model says. References count by name, so it holds for an unlinked parse too. */
public final class Meaning {
    private Meaning() {
    }

    public static HashCode of(EObject object) {
        Hasher hasher = Hashing.sha256().newHasher();
        add(object, hasher);
        return hasher.hash();
    }

    private static void add(EObject object, Hasher hasher) {
        hasher.putInt(object.eClass().getClassifierID());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            List<?> values = values(object, feature);
            hasher.putInt(values.size());
            for (Object value : values) {
                if (feature instanceof EReference reference && reference.isContainment()) {
                    add((EObject) value, hasher);
                } else {
                    String text = String.valueOf(value instanceof Node node ? node.getName() : value);
                    hasher.putInt(text.length()).putUnencodedChars(text);
                }
            }
        }
    }

    /** What a feature holds, whether it takes one value or many. */
    public static List<?> values(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        return value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
    }
}
