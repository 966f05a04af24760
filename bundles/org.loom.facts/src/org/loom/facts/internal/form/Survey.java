package org.loom.facts.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.NodeFact;
import org.loom.facts.Origin;

/** The look-ups that several rules share. Of two nodes with one name, the first counts. */
final class Survey {
    /** One event is a causal parent of another, by an edge or by a term of its condition. */
    record Dependency(EventFact cause, EventFact effect, long delay, Origin fact) {
    }

    private final Facts facts;
    private final Map<String, NodeFact> nodes = new HashMap<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    Survey(Facts facts) {
        this.facts = facts;
        facts.nodes().forEach(node -> nodes.putIfAbsent(node.id(), node));
        for (EdgeFact edge : facts.edges()) {
            depend(edge.source(), edge.target(), edge.delay(), edge.meta().origin());
        }
        for (EventFact event : facts.events()) {
            Formula when = event.when();
            for (Formula term : when == null ? List.<Formula>of() : when.terms()) {
                if (term instanceof Formula.Occurs || term instanceof Formula.TruthIs) {
                    TermNames.visit(term, (id, role) -> depend(id, event.id(), 0, event.meta().origin()));
                }
            }
        }
    }

    Facts facts() {
        return facts;
    }

    @Nullable NodeFact node(String id) {
        return nodes.get(id);
    }

    List<Dependency> dependencies() {
        return dependencies;
    }

    /** "line 12", with the file if it is another than the one that the reader is looking at. */
    static String where(Origin other, Origin from) {
        return "line " + other.line() + (other.file().equals(from.file()) ? "" : " of " + other.file());
    }

    private void depend(String causeId, String effectId, long delay, Origin fact) {
        if (nodes.get(causeId) instanceof EventFact cause && nodes.get(effectId) instanceof EventFact effect) {
            dependencies.add(new Dependency(cause, effect, delay, fact));
        }
    }
}
