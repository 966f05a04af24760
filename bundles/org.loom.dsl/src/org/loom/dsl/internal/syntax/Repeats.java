package org.loom.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.internal.load.Origins;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/** Finds a clause that is given twice where only one can hold. The model keeps no trace of the first. */
public final class Repeats {

    private record Slot(EObject owner, String feature) {
    }

    private Repeats() {
    }

    public static List<Finding> in(Source source, ICompositeNode root) {
        List<Finding> findings = new ArrayList<>();
        Map<EObject, Optional<String>> features = new IdentityHashMap<>();
        Map<Slot, INode> seen = new HashMap<>();
        for (INode node : root.getAsTreeIterable()) {
            EObject element = node.getGrammarElement();
            String feature = element == null ? null : features.computeIfAbsent(element, Repeats::feature).orElse(null);
            if (feature != null) {
                boolean contained = "magnitude".equals(feature);
                INode first = seen.putIfAbsent(new Slot(
                        NodeModelUtils.findActualSemanticObjectFor(contained ? node.getParent() : node), feature),
                        node);
                if (first != null) {
                    findings.add(Finding.error("duplicate-clause", message(source, first, node, feature),
                            Origins.of(source, node)));
                }
            }
        }
        return findings;
    }

    /** The single-valued feature that an element sets, if the element can be read more than once. */
    private static Optional<String> feature(EObject element) {
        if (element instanceof Keyword keyword && "when".equals(keyword.getValue())
                && "Event".equals(GrammarUtil.containingRule(keyword).getName())) {
            return Optional.of("condition");
        }
        Assignment assignment = element.eContainer() instanceof Assignment holder ? holder : null;
        if (assignment == null || "+=".equals(assignment.getOperator())
                || "condition".equals(assignment.getFeature())) {
            return Optional.empty();
        }
        boolean repeatable = GrammarUtil.containingParserRule(element).isFragment();
        for (EObject outer = assignment; outer instanceof AbstractElement part; outer = outer.eContainer()) {
            repeatable |= GrammarUtil.isMultipleCardinality(part);
        }
        return repeatable ? Optional.of(assignment.getFeature()) : Optional.empty();
    }

    private static String message(Source source, INode first, INode second, String feature) {
        if ("condition".equals(feature)) {
            return "An event has only one \"when\". Join the two conditions with \"and\" or \"or\".";
        }
        EObject assignment = second.getGrammarElement().eContainer();
        String word = feature;
        if (assignment.eContainer() instanceof Group group && group.getElements().get(0) instanceof Keyword keyword
                && !"{".equals(keyword.getValue())) {
            word = '"' + keyword.getValue() + '"';
        } else {
            word = "The " + ("extra".equals(word) ? "JSON" : word);
        }
        return word + " is given twice: first as " + NodeModelUtils.getTokenText(first) + ", on line "
                + source.line(first.getOffset()) + ". Keep one of them.";
    }
}
