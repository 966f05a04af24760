package org.loom.story;

import java.util.List;
import java.util.Map;

import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;

/** Finds the node that a user means by a name that is not exactly an id, or says why there is none. */
final class Lookup {
    private Lookup() {
    }

    static NodeFact resolve(String typed, List<NodeKind> families, Map<String, NodeFact> nodes) {
        String name = Names.composed(typed);
        List<NodeFact> fitting = nodes.values().stream()
                .filter(node -> families.isEmpty() || families.contains(node.family())).toList();
        List<NodeFact> same = fitting.stream().filter(node -> name.equals(node.id())
                || name.equals(node.family().prefix() + node.id())
                || node.id().equals(node.family().prefix() + name)).toList();
        if (same.size() == 1) {
            return same.get(0);
        }
        NodeFact other = nodes.get(name);
        if (other != null) {
            throw new BadInputException(name + " is " + other.family().withArticle() + ", not "
                    + Names.list(families.stream().map(NodeKind::withArticle).toList(), "or") + ".");
        }
        String wanted = families.isEmpty() ? "nothing"
                : "no " + Names.list(families.stream().map(NodeKind::noun).toList(), "or");
        throw new BadInputException("This world has " + wanted + " called " + name + "."
                + Names.suggestion(name, fitting.stream().map(NodeFact::id).toList()));
    }
}
