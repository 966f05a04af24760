package org.loom.dsl.internal.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.loom.dsl.internal.load.LoadedWorld;
import org.loom.dsl.internal.load.Origins;
import org.loom.facts.Meta;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.WaiverFact;
import org.loom.facts.check.Finding;
import org.loom.model.Branch;
import org.loom.model.Element;
import org.loom.model.Fact;
import org.loom.model.Missing;
import org.loom.model.Node;
import org.loom.model.World;

/** What all parts of the lowering share: the files, the declared names, and the findings so far. */
final class Context {

    private final LoadedWorld world;
    private final Map<EObject, Source> sources = new IdentityHashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final List<Finding> findings;

    Context(LoadedWorld world) {
        this.world = world;
        findings = new ArrayList<>(world.findings());
        world.files().forEach(file -> sources.put(file.world(), file.source()));
        all(Node.class).forEach(node -> nodes.putIfAbsent(id(node), node));
        all(Missing.class).forEach(list -> missing.addAll(list.getNames()));
    }

    /** The name behind a reference, resolved or not. Null for no reference. */
    static String idOrNull(Node node) {
        return node == null ? null : id(node);
    }

    /** As {@link #idOrNull}, but empty for none: a model under construction may lack anything. */
    static String id(Node node) {
        return node == null ? "" : text(node.getName());
    }

    static List<String> ids(List<? extends Node> list) {
        return list.stream().map(Context::id).toList();
    }

    static String text(String written) {
        return written == null ? "" : written;
    }

    static String label(Node node) {
        return node.getLabel() == null ? Names.words(id(node)) : node.getLabel();
    }

    /** Ranked facts first; the sort keeps the order of the text among equals. */
    static long rank(EObject object) {
        return object instanceof Fact fact && fact.isSetRank() ? fact.getRank() : Long.MAX_VALUE;
    }

    /** The declarations of one type, in the order of the text. */
    <T> List<T> all(Class<T> type) {
        List<T> all = new ArrayList<>();
        for (Element element : world.elements()) {
            if (type.isInstance(element)) {
                all.add(type.cast(element));
            }
        }
        return all;
    }

    /** The declarations of one type, in the order of their JSON list. */
    <T extends Fact> Stream<T> ranked(Class<T> type) {
        return all(type).stream().sorted(Comparator.comparingLong(Context::rank));
    }

    /** The first declaration of the name behind a reference, or null. */
    Node declared(Node reference) {
        return nodes.get(id(reference));
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    List<String> missing() {
        return List.copyOf(missing);
    }

    boolean isMissing(Node reference) {
        return missing.contains(id(reference));
    }

    /** Whether every declaration has been seen, so that an unknown name is truly unknown. */
    boolean isWhole() {
        return world.whole();
    }

    Origin origin(EObject object) {
        return Origins.of(sources.get(EcoreUtil.getRootContainer(object)), object);
    }

    Meta meta(Fact fact) {
        return new Meta(branch(fact), text(fact.getExtra()), origin(fact));
    }

    /** Its own tag, else that of its file, else that of the root file. */
    Branch branch(EObject object) {
        if (object instanceof Fact fact && fact.isSetBranch()) {
            return fact.getBranch();
        }
        return (EcoreUtil.getRootContainer(object) instanceof World file && file.isSetBranch() ? file : world.root())
                .getBranch();
    }

    List<WaiverFact> waivers(Node node) {
        return node.getWaivers().stream().map(waiver -> new WaiverFact(text(waiver.getCode()),
                idOrNull(waiver.getOther()), text(waiver.getReason()), origin(waiver))).toList();
    }

    /** Keys a list. Of two items with one key the first counts, and the second is an error. */
    <T extends EObject, K, V> Map<K, V> keyed(List<T> items, String noun, Function<T, K> key, Function<T, V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        for (T item : items) {
            if (map.putIfAbsent(key.apply(item), value.apply(item)) != null) {
                error("duplicate-clause", "The " + noun + " " + key.apply(item) + " is given twice. Keep one of them.",
                        item);
            }
        }
        return map;
    }

    void error(String code, String message, EObject place) {
        report(Finding.error(code, message, origin(place)));
    }

    void report(Finding finding) {
        findings.add(finding);
    }

    List<Finding> findings() {
        return findings;
    }
}
