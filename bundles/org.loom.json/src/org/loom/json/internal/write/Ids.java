package org.loom.json.internal.write;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.NodeFact;
import org.loom.json.internal.Keys;

/** The ids of a world in JSON, where a prefix gives each node's family. */
final class Ids {
    private final Map<String, String> byName = new HashMap<>();
    private final Map<NodeFact, String> byNode = new IdentityHashMap<>();

    Ids(Facts facts) {
        List<NodeFact> nodes = facts.nodes();
        Set<String> taken = new HashSet<>();
        // Ids that need no prefix go first, so that a clash never changes one of them.
        nodes.sort(Comparator.comparing(node -> !wanted(node).equals(node.id())));
        for (NodeFact node : nodes) {
            // A clash is a fault of form. Even so, no node may overwrite another in its map.
            boolean sameEvent = node instanceof EventFact && wanted(node).equals(byName.get(node.id()));
            String id = wanted(node);
            for (int copy = 2; !taken.add(id) && !sameEvent; copy++) {
                id = wanted(node) + "_" + copy;
            }
            byName.putIfAbsent(node.id(), id);
            byNode.put(node, id);
        }
    }

    String of(NodeFact node) {
        return byNode.getOrDefault(node, node.id());
    }

    String of(String name) {
        return byName.getOrDefault(name, name);
    }

    private static String wanted(NodeFact node) {
        String prefix = node.family().prefix();
        return node.id().startsWith(prefix) || Entry.parse(node.meta().extra()).has(Keys.BARE_ID) ? node.id()
                : prefix + node.id();
    }
}
