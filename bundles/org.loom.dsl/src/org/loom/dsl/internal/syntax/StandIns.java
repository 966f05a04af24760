package org.loom.dsl.internal.syntax;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.model.LoomPackage;
import org.loom.model.Node;

/**
 * Fills each reference with an empty node that bears the name as it was spelt. Facts refer to one another by name, so
 * a reference needs no more to be lowered, whether or not anything of that name is declared.
 */
public final class StandIns {

    private StandIns() {
    }

    /** A nameless node that the reference can hold. */
    public static Node of(EReference reference) {
        EClass type = reference.getEReferenceType();
        return (Node) EcoreUtil.create(type.isAbstract() ? LoomPackage.Literals.ENTITY : type);
    }

    static Node named(EReference reference, String name) {
        Node standIn = of(reference);
        standIn.setName(name);
        return standIn;
    }

    /** The name that a reference's node of the parse tree spells. */
    public static String spelling(INode node) {
        INode leaf = node;
        while (leaf instanceof ICompositeNode composite && composite.hasChildren()) {
            leaf = composite.getLastChild();
        }
        return Quoting.value(leaf.getText());
    }

    // EMF's reflection is untyped. Every reference of the grammar holds nodes.
    @SuppressWarnings("unchecked")
    private static InternalEList<Node> list(EObject owner, EReference reference) {
        return (InternalEList<Node>) owner.eGet(reference);
    }

    static void install(ICompositeNode root) {
        for (INode node : root.getAsTreeIterable()) {
            if (node.getGrammarElement() instanceof CrossReference crossReference) {
                EObject owner = NodeModelUtils.findActualSemanticObjectFor(node);
                EReference reference = GrammarUtil.getReference(crossReference, owner.eClass());
                Node standIn = named(reference, spelling(node));
                if (reference.isMany()) {
                    list(owner, reference).addUnique(standIn);
                } else {
                    owner.eSet(reference, standIn);
                }
            }
        }
    }
}
