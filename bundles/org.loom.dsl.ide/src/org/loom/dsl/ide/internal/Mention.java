package org.loom.dsl.ide.internal;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.StandIns;
import org.loom.facts.Origin;
import org.loom.model.WhatIf;

/**
 * A name in the text.
 *
 * @param owner the object that it declares, or that refers to it
 * @param wanted the type of node that a reference asks for; null for any other mention
 */
public record Mention(String name, Origin place, Role role, EObject owner, EClass wanted) {

    /** How the name is used. */
    public enum Role {
        DECLARATION, REFERENCE,
        /** A reference where the name of a score would be read as the score. */
        BARE_REFERENCE,
        /** The name of a what-if, which is no node. */
        WHAT_IF
    }

    static List<Mention> in(ParsedFile file) {
        List<Mention> mentions = new ArrayList<>();
        INode world = NodeModelUtils.getNode(file.world());
        for (INode node : world == null ? List.<INode>of() : world.getRootNode().getAsTreeIterable()) {
            EObject element = node.getGrammarElement();
            if (element instanceof CrossReference reference) {
                boolean bare = "PlainName".equals(((RuleCall) reference.getTerminal()).getRule().getName());
                mentions.add(of(file, node, bare ? Role.BARE_REFERENCE : Role.REFERENCE,
                        (EClass) reference.getType().getClassifier()));
            } else if (element instanceof RuleCall && element.eContainer() instanceof Assignment assignment) {
                if ("names".equals(assignment.getFeature())) {
                    mentions.add(of(file, node, Role.REFERENCE, null));
                } else if ("name".equals(assignment.getFeature())) {
                    mentions.add(of(file, node, NodeModelUtils.findActualSemanticObjectFor(node) instanceof WhatIf
                            ? Role.WHAT_IF : Role.DECLARATION, null));
                }
            }
        }
        return mentions;
    }

    private static Mention of(ParsedFile file, INode node, Role role, EClass wanted) {
        return new Mention(StandIns.spelling(node), Origins.of(file.source(), node), role,
                NodeModelUtils.findActualSemanticObjectFor(node), wanted);
    }

    boolean isSameAs(Mention other) {
        return name.equals(other.name) && (role == Role.WHAT_IF) == (other.role == Role.WHAT_IF);
    }

    boolean covers(int offset) {
        return place.offset() <= offset && offset <= place.offset() + place.length();
    }
}
