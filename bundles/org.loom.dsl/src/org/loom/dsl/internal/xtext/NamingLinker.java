package org.loom.dsl.internal.xtext;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.loom.dsl.internal.syntax.StandIns;
import org.loom.model.Node;

/** Gives each proxy the name that was written, so that a reference which finds nothing can still be lowered. */
public class NamingLinker extends LazyLinker {

    /** The checks of form report such references, with near misses, and allow those listed as missing. */
    public static class Silence extends LinkingDiagnosticMessageProvider {

        @Override
        public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
            return null;
        }
    }

    @Override
    protected EObject createProxy(EObject owner, INode node, EReference reference) {
        Node proxy = (Node) super.createProxy(owner, node, reference);
        proxy.setName(StandIns.spelling(node));
        return proxy;
    }
}
