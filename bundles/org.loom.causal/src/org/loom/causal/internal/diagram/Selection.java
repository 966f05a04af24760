package org.loom.causal.internal.diagram;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

import org.loom.causal.Slot;
import org.loom.causal.calculus.Term;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.story.Moment;

/** Finds the variables that a term means. */
public final class Selection {
    private Selection() {
    }

    /** An event's occurrence, or the whole history of any other node. */
    public static BitSet of(String id, Diagram diagram) {
        return of(new Term(id, "", null, List.of()), diagram);
    }

    /**
     * @throws BadInputException if the story has no such node, or the node no such part
     */
    public static BitSet of(Term term, Diagram diagram) {
        NodeFact node = diagram.story().resolve(term.node());
        Moment at = term.at();
        BitSet variables = new BitSet();
        for (Slot slot : slots(node, term.part(), diagram)) {
            if (at == null) {
                diagram.versions(slot).forEach(variables::set);
            } else {
                variables.set(diagram.at(slot, at));
            }
        }
        return variables;
    }

    private static List<Slot> slots(NodeFact node, String part, Diagram diagram) {
        List<Slot> all = diagram.slotsOf(node.id());
        if (part.isEmpty()) {
            return node instanceof EventFact ? List.of(Unrolling.occurrence(node.id())) : all;
        }
        String wanted = part.replaceFirst("^(relationships\\..*\\.)power$", "$1power_dynamic");
        List<Slot> named = all.stream().filter(slot -> Stream.of(Variable.part(slot), longPart(slot))
                .anyMatch(name -> name.equals(wanted) || name.startsWith(wanted + "."))).toList();
        if (named.isEmpty()) {
            List<String> parts = all.stream().map(Variable::part).filter(name -> !name.isEmpty()).toList();
            String near = Names.suggestion(part, parts);
            throw new BadInputException(node.id() + " has no variable called " + part + "."
                    + (near.isEmpty() && !parts.isEmpty() ? " The choice is " + Names.list(parts, "or") + "." : near));
        }
        return named;
    }

    private static String longPart(Slot slot) {
        return slot.aspect() == Slot.Aspect.TRAITS ? "traits." + slot.key() : Variable.part(slot);
    }
}
