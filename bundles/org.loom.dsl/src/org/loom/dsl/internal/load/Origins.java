package org.loom.dsl.internal.load;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.internal.syntax.Span;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/** Where model objects stand in their text. */
public final class Origins {

    private Origins() {
    }

    /** The whole declaration or clause, or the start of the file for an object that was not parsed from it. */
    public static Origin of(Source source, EObject object) {
        Span span = Span.of(object);
        return span == null ? of(source, NodeModelUtils.getNode(object)) : within(source, span.start(), span.end());
    }

    public static Origin of(Source source, INode node) {
        return node == null ? new Origin(source, 0, 0) : within(source, node.getOffset(), node.getTotalEndOffset());
    }

    /** A mended text may be longer than its source, by the braces that were supplied at its end. */
    private static Origin within(Source source, int start, int end) {
        int last = Math.min(end, source.text().length());
        int first = Math.min(start, last);
        return new Origin(source, first, last - first);
    }
}
