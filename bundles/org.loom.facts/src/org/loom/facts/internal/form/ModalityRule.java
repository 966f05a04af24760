package org.loom.facts.internal.form;

import java.util.List;
import java.util.function.Consumer;

import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;
import org.loom.model.Modality;

/** The kind of a causal edge suits the families of its ends, by the paper's rules or by the later ones. */
final class ModalityRule {
    private static final String CODE = "wrong-modality";

    private ModalityRule() {
    }

    static void check(Survey survey, Consumer<Finding> findings) {
        for (EdgeFact edge : survey.facts().edges()) {
            NodeFact source = survey.node(edge.source());
            NodeFact target = survey.node(edge.target());
            if (source == null || target == null) {
                continue;
            }
            List<Modality> fitting = fitting(source.family(), target.family());
            if (!fitting.contains(edge.modality())) {
                findings.accept(Finding.error(CODE, "The link from " + describe(source) + " to " + describe(target)
                        + " cannot be " + words(edge.modality()) + ". Use "
                        + Names.list(fitting.stream().map(ModalityRule::words).toList(), "or") + ".",
                        edge.meta().origin(), target.id(), source.id()));
            } else if (edge.modality() == Modality.MUTATION_SOCIAL) {
                social(edge, target, findings);
            }
        }
    }

    private static List<Modality> fitting(NodeKind source, NodeKind target) {
        boolean ontoEvent = target == NodeKind.EVENT;
        return switch (source) {
            case EVENT -> ontoEvent ? List.of(Modality.CHAIN_REACTION)
                    : List.of(Modality.MUTATION, Modality.MUTATION_SOCIAL);
            case WORLD_TRAIT -> ontoEvent ? List.of(Modality.CHAIN_REACTION, Modality.AFFORDANCE_GATE)
                    : List.of(Modality.MUTATION, Modality.AMBIENT_PROPAGATION, Modality.CHAIN_REACTION);
            default -> List.of(ontoEvent ? Modality.AFFORDANCE_GATE : Modality.AMBIENT_PROPAGATION);
        };
    }

    private static void social(EdgeFact edge, NodeFact target, Consumer<Finding> findings) {
        Origin origin = edge.meta().origin();
        String trait = edge.trait();
        if (edge.counterpart() == null) {
            findings.accept(Finding.error(CODE, "A change in a relationship of " + Names.quoted(target.id())
                    + " must say toward whom (rel_counterpart_id).", origin, target.id(), edge.source()));
        } else if (target.family() != NodeKind.ENTITY) {
            findings.accept(Finding.warning("wrong-kind", "Only a character has relationships, and "
                    + Names.quoted(target.id()) + " is " + target.family().withArticle() + ".",
                    origin.near(target.id()), target.id(), edge.source()));
        } else if (trait != null && AxisKey.axisNamed(trait).isEmpty()) {
            findings.accept(Finding.warning("unknown-axis", "A relationship has affinity, fear and power, but no "
                    + Names.quoted(trait) + ", so this moves nothing.", origin.near(trait), target.id(),
                    edge.source()));
        }
    }

    private static String describe(NodeFact node) {
        return "the " + node.family().noun() + " " + Names.quoted(node.id());
    }

    /** The word of the language, and that of the interchange format. */
    private static String words(Modality modality) {
        return switch (modality) {
            case CHAIN_REACTION -> "'because'";
            case AFFORDANCE_GATE -> "'needs'";
            case MUTATION -> "'pushes'";
            case MUTATION_SOCIAL -> "'shifts'";
            case AMBIENT_PROPAGATION -> "'sways'";
        } + " (" + modality.getLiteral() + ")";
    }
}
