package org.loom.dsl.internal.load;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/** Where model objects stand in their text. */
public final class Origins {

    private Origins() {
    }

    /** The whole declaration or clause, or the start of the file for an object that was not parsed from it. */
    public static Origin of(Source source, EObject object) {
        return of(source, NodeModelUtils.getNode(object));
    }

    public static Origin of(Source source, INode node) {
        if (node == null) {
            return new Origin(source, 0, 0);
        }
        // A mended text may be longer than its source, by the braces that were supplied at its end.
        int end = Math.min(node.getTotalEndOffset(), source.text().length());
        int offset = Math.min(node.getOffset(), end);
        return new Origin(source, offset, end - offset);
    }
}
