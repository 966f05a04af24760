package org.loom.ingest.internal.draft;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.ingest.internal.Prose;
import org.loom.story.Story;

/** Every node, under its id, its name and its aliases. Not thread-safe. */
public final class Register {
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern ARTICLE = Pattern.compile("(?i)^\\s*the\\s+");
    private static final LevenshteinDistance ONE_EDIT = new LevenshteinDistance(1);
    private static final int SHORTEST_FUZZY = 6;
    private static final int LONGEST_ID = 48;

    /** @param isNew false for a node of the world that a passage is added to */
    public record Node(String id, NodeKind kind, String label, String description, boolean isNew) {
    }

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final ListMultimap<String, Node> names = ArrayListMultimap.create();
    private final ListMultimap<String, String> aliases = ArrayListMultimap.create();
    private final Set<String> taken = new HashSet<>();

    void adopt(Story world) {
        world.facts().missing().forEach(id -> taken.add(key(id)));
        world.facts().whatIfs().forEach(whatIf -> taken.add(key(whatIf.name())));
        world.facts().nodes().forEach(fact -> {
            Node node = add(new Node(fact.id(), fact.family(), fact.label(), "", false));
            names.put(key(world.name(fact.id())), node);
        });
    }

    /** The node of this name, made if need be. Each event is new, whatever its name. */
    public Node declare(NodeKind kind, String name, String description) {
        Optional<Node> known = kind == NodeKind.EVENT ? Optional.empty() : exact(name, List.of(kind));
        return known.orElseGet(() -> {
            String stem = Ascii.truncate(NO_LETTERS.splitAsStream(bare(name).replaceAll("['’]", ""))
                    .filter(word -> !word.isEmpty()).map(Register::capitalised).collect(Collectors.joining()),
                    LONGEST_ID, "").replaceAll("\\p{Cs}", "");
            stem = stem.isEmpty() ? "Unnamed" : stem;
            String id = stem;
            for (int n = 2; taken.contains(key(id)); n++) {
                id = stem + n;
            }
            Node node = add(new Node(id, kind, Prose.flat(name), Prose.flat(description), true));
            names.put(key(name), node);
            return node;
        });
    }

    /** Gives a node another name. A new node of the same kind that had that name is folded into it, and returned. */
    public Optional<Node> alias(String name, Node node) {
        Optional<Node> holder = exact(name, List.of(node.kind()));
        if (holder.filter(other -> other.equals(node) || !other.isNew()).isPresent() || key(name).isEmpty()) {
            return Optional.empty();
        }
        holder.ifPresent(other -> {
            nodes.remove(other.id());
            aliases.putAll(node.id(), aliases.removeAll(other.id()));
            names.keySet().forEach(key -> names.get(key).replaceAll(each -> each.equals(other) ? node : each));
        });
        names.put(key(name), node);
        aliases.put(node.id(), Prose.flat(name));
        return holder;
    }

    /** By id, name or alias, ignoring case, spacing and a leading "the". */
    public Optional<Node> exact(String name, List<NodeKind> kinds) {
        return Stream.concat(Stream.ofNullable(nodes.get(name)), names.get(key(name)).stream())
                .filter(node -> kinds.contains(node.kind())).findFirst();
    }

    /** The only node whose name is one letter away. Numbers tell things apart, so a name with one has no near miss. */
    Optional<Node> near(String name, List<NodeKind> kinds) {
        String wanted = key(name);
        List<Node> near = wanted.length() < SHORTEST_FUZZY || name.matches("(?s).*(\\d|\\b[IVX]+\\b).*") ? List.of()
                : names.entries().stream().filter(entry -> kinds.contains(entry.getValue().kind())
                        && ONE_EDIT.apply(wanted, entry.getKey()) >= 0).map(Map.Entry::getValue).distinct().toList();
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    public Collection<Node> nodes() {
        return nodes.values();
    }

    public List<String> aliasesOf(Node node) {
        return aliases.get(node.id());
    }

    public List<String> newIds() {
        return nodes().stream().filter(node -> node.isNew() && node.kind() != NodeKind.EVENT).map(Node::id).toList();
    }

    private Node add(Node node) {
        nodes.put(node.id(), node);
        taken.add(key(node.id()));
        names.put(key(node.id()), node);
        return node;
    }

    private static String capitalised(String word) {
        int rest = word.offsetByCodePoints(0, 1);
        boolean shouted = word.equals(word.toUpperCase(Locale.ROOT)) && !word.matches("[IVX]+");
        return word.substring(0, rest).toUpperCase(Locale.ROOT)
                + (shouted ? word.substring(rest).toLowerCase(Locale.ROOT) : word.substring(rest));
    }

    private static String bare(String name) {
        return ARTICLE.matcher(Names.withoutPrefix(Normalizer.normalize(name, Normalizer.Form.NFC))).replaceFirst("");
    }

    private static String key(String name) {
        return NO_LETTERS.matcher(bare(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
