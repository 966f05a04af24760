package org.loom.sirius.internal.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

import com.google.common.hash.HashCode;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.loom.dsl.internal.syntax.StandIns;
import org.loom.dsl.internal.xtext.LoomResource;
import org.loom.dsl.internal.xtext.Meaning;
import org.loom.model.Node;

/**
 * Makes a model say what a freshly parsed one says, by as few changes as it can. The objects that stay keep their
 * views, and the changes are ordinary ones of EMF, which Sirius can undo.
 */
final class Merge {
    /** Resolves to nothing, as befits a name that the world lists as missing. */
    private static final String NO_OBJECT = "/-1";

    private final Map<EObject, EObject> changed = new LinkedHashMap<>();

    /** Brings over values and contents. References wait for {@link #link}, when every file has its nodes. */
    void update(EObject live, EObject fresh) {
        changed.put(live, fresh);
        for (EAttribute attribute : live.eClass().getEAllAttributes()) {
            if (live.eIsSet(attribute) != fresh.eIsSet(attribute)
                    || !Objects.equals(live.eGet(attribute), fresh.eGet(attribute))) {
                write(live, attribute, fresh.eIsSet(attribute) ? Meaning.values(fresh, attribute) : List.of());
            }
        }
        for (EReference containment : live.eClass().getEAllContainments()) {
            List<EObject> old = objects(live, containment);
            List<EObject> now = counterparts(old, objects(fresh, containment));
            if (now.equals(old)) {
                continue;
            } else if (containment.isMany()) {
                list(live, containment).retainAll(new HashSet<>(now));
                ECollections.setEList(list(live, containment), now);
            } else {
                write(live, containment, now);
            }
        }
    }

    void link(List<LoomResource> files) {
        Map<String, Node> nodes = new HashMap<>();
        files.forEach(file -> file.nodes().forEach(nodes::putIfAbsent));
        changed.forEach((live, fresh) -> {
            for (EReference reference : live.eClass().getEAllReferences()) {
                if (!reference.isContainment() && !names(live, reference).equals(names(fresh, reference))) {
                    write(live, reference, names(fresh, reference).stream()
                            .map(name -> reference.getEReferenceType().isInstance(nodes.get(name)) ? nodes.get(name)
                                    : standIn(name, reference, files.get(0))).toList());
                }
            }
        });
    }

    /** For each wanted object: an old one that says the same, else an old one to change, else a new one. */
    private List<EObject> counterparts(List<EObject> old, List<EObject> wanted) {
        Map<HashCode, Deque<EObject>> byMeaning = old.stream()
                .collect(Collectors.groupingBy(Meaning::of, Collectors.toCollection(ArrayDeque::new)));
        List<EObject> found = wanted.stream().map(one -> take(byMeaning, Meaning.of(one)))
                .collect(Collectors.toCollection(ArrayList::new));
        Set<EObject> taken = new HashSet<>(found);
        Map<String, Deque<EObject>> byKind = old.stream().filter(one -> !taken.contains(one))
                .collect(Collectors.groupingBy(Merge::kind, Collectors.toCollection(ArrayDeque::new)));
        for (int i = 0; i < wanted.size(); i++) {
            if (found.get(i) == null) {
                EObject fresh = wanted.get(i);
                found.set(i, Objects.requireNonNullElseGet(take(byKind, kind(fresh)),
                        () -> EcoreUtil.create(fresh.eClass())));
                update(found.get(i), fresh);
            }
        }
        return found;
    }

    private static <K> EObject take(Map<K, Deque<EObject>> objects, K key) {
        return objects.containsKey(key) ? objects.get(key).poll() : null;
    }

    private static String kind(EObject object) {
        return object.eClass().getName() + (object instanceof Node node ? " " + node.getName() : "");
    }

    private static Node standIn(String name, EReference reference, Resource file) {
        Node node = StandIns.of(reference);
        node.setName(name);
        ((InternalEObject) node).eSetProxyURI(file.getURI().appendFragment(NO_OBJECT));
        return node;
    }

    private static List<String> names(EObject owner, EReference reference) {
        return objects(owner, reference).stream().map(node -> ((Node) node).getName()).toList();
    }

    private static List<EObject> objects(EObject owner, EReference reference) {
        return Meaning.values(owner, reference).stream().map(EObject.class::cast).toList();
    }

    private static void write(EObject owner, EStructuralFeature feature, List<?> values) {
        if (feature.isMany()) {
            list(owner, feature).clear();
            list(owner, feature).addAllUnique(values);
        } else if (values.isEmpty()) {
            owner.eUnset(feature);
        } else {
            owner.eSet(feature, values.get(0));
        }
    }

    // EMF's reflection is untyped. What is added comes from the same feature of another object.
    @SuppressWarnings("unchecked")
    private static InternalEList<Object> list(EObject owner, EStructuralFeature feature) {
        return (InternalEList<Object>) owner.eGet(feature);
    }
}
