package org.loom.dsl.internal.xtext;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.loom.model.Node;

/** One namespace for a whole world: a file sees the nodes of its root file and of all that this includes. */
public class WorldScopes implements IScopeProvider {

    @Override
    public IScope getScope(EObject context, EReference reference) {
        return context.eResource() instanceof LoomResource resource
                ? new Nodes(resource.worldResources(), reference.getEReferenceType()) : IScope.NULLSCOPE;
    }

    private static final class Nodes extends AbstractScope {

        private final List<LoomResource> resources;
        private final EClass type;

        Nodes(List<LoomResource> resources, EClass type) {
            super(IScope.NULLSCOPE, false);
            this.resources = resources;
            this.type = type;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return describe(resources.stream().flatMap(resource -> resource.nodes().values().stream()));
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            return describe(resources.stream().map(resource -> resource.nodes().get(name.getFirstSegment())));
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByEObject(EObject object, URI uri) {
            return describe(Stream.of(object).filter(node -> resources.contains(node.eResource())));
        }

        private List<IEObjectDescription> describe(Stream<? extends EObject> objects) {
            return objects.filter(type::isInstance).map(Node.class::cast).filter(node -> node.getName() != null)
                    .map(node -> EObjectDescription.create(QualifiedName.create(node.getName()), node)).toList();
        }
    }
}
