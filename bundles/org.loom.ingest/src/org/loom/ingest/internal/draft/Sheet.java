package org.loom.ingest.internal.draft;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.ingest.internal.Prose;
import org.loom.ingest.internal.draft.Draft.Clause;
import org.loom.ingest.internal.draft.Register.Node;
import org.loom.ingest.internal.replies.Consequences;
import org.loom.model.Axis;

/** The clauses of each declaration while a draft is written out, and the names that resolved to nothing. */
public final class Sheet {
    static final List<NodeKind> ANY = List.of(NodeKind.ENTITY, NodeKind.EVENT, NodeKind.OBJECT, NodeKind.LOCATION,
            NodeKind.WORLD_TRAIT, NodeKind.CHANNEL);
    static final List<NodeKind> ACTOR = List.of(NodeKind.ENTITY, NodeKind.OBJECT);
    static final List<NodeKind> PERSON = List.of(NodeKind.ENTITY);
    static final List<NodeKind> PLACE = List.of(NodeKind.LOCATION);
    static final List<NodeKind> THING = List.of(NodeKind.OBJECT);
    static final List<NodeKind> EVENT = List.of(NodeKind.EVENT);
    /** The owner of the paths, which stand outside any declaration. */
    static final String TOP = "";

    /** @param owner the first declaration that uses the name */
    public record Unknown(String name, List<NodeKind> kinds, String owner) {
    }

    private final Draft draft;
    private final Map<String, Map<String, String>> clauses = new HashMap<>();
    private final Map<String, Unknown> unknown = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Sheet(Draft draft) {
        this.draft = draft;
    }

    /** Adds a clause, unless repair has dropped it or the owner has one under this key: the first mention counts. */
    boolean add(String owner, String key, String text) {
        return !draft.amendments().dropped().contains(new Clause(owner, text))
                && clauses.computeIfAbsent(owner, id -> new LinkedHashMap<>()).putIfAbsent(key, text) == null;
    }

    Collection<String> clausesOf(String owner) {
        return clauses.getOrDefault(owner, Map.of()).values();
    }

    Optional<Node> node(String owner, String name, List<NodeKind> kinds) {
        Optional<Node> exact = draft.register().exact(name, kinds);
        Optional<Node> found = exact.or(() -> draft.register().near(name, kinds));
        if (found.isEmpty()) {
            unknown.putIfAbsent(name + kinds, new Unknown(Prose.flat(name), kinds, owner));
        } else if (exact.isEmpty()) {
            note("Read " + Names.string(name) + " as " + found.get().id() + ".");
        }
        return found;
    }

    /** The id as it is written in the text. */
    Optional<String> name(String owner, String name, List<NodeKind> kinds) {
        return node(owner, name, kinds).map(node -> Names.quoted(node.id()));
    }

    /** The known ones of several names, each once. */
    List<String> names(String owner, List<String> names, List<NodeKind> kinds) {
        return names.stream().flatMap(name -> name(owner, name, kinds).stream()).distinct().toList();
    }

    /** The id of a node that this draft declares. The declarations of an existing world are never changed. */
    Optional<String> own(String name, List<NodeKind> kinds) {
        return node(TOP, name, kinds).filter(Node::isNew).map(Node::id);
    }

    void note(String text) {
        notes.add(text);
    }

    public List<Unknown> unknown() {
        return List.copyOf(unknown.values());
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** A trait, an ambient value or a verb, in one spelling. */
    static String word(String text) {
        String word = Prose.flat(text).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
        return word.isEmpty() ? "unnamed" : word;
    }

    static String number(double value) {
        return Numbers.text(value, 2);
    }

    static String string(String text) {
        return Names.string(Prose.flat(text));
    }

    static String axis(Axis axis) {
        return axis == Axis.POWER_DYNAMIC ? "power" : axis.getLiteral();
    }

    Optional<String> belief(String owner, Consequences.Belief belief) {
        return name(owner, belief.about(), ANY).map(about -> "believes " + about + " " + string(belief.text())
                + " confidence " + number(belief.confidence()) + (belief.mistaken().orElse(false) ? " mistaken" : ""));
    }
}
