package org.loom.dsl.internal.xtext;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.loom.model.Node;

/**
 * Addresses a node by its name, and what it holds by a path from it. A diagram that stores such addresses keeps its
 * layout when declarations are added or moved.
 */
public class NameFragments implements IFragmentProvider {

    @Override
    public String getFragment(EObject object, Fallback fallback) {
        Node node = EcoreUtil2.getContainerOfType(object, Node.class);
        if (node == null || node.getName() == null || node.getName().isEmpty()
                || !(node.eResource() instanceof LoomResource resource)
                || resource.nodes().get(node.getName()) != node) {
            return fallback.getFragment(object);
        }
        String name = URLEncoder.encode(node.getName(), StandardCharsets.UTF_8);
        return node == object ? name : name + "/" + EcoreUtil.getRelativeURIFragmentPath(node, object);
    }

    @Override
    public EObject getEObject(Resource resource, String fragment, Fallback fallback) {
        if (fragment.startsWith("/") || !(resource instanceof LoomResource file)) {
            return fallback.getEObject(fragment);
        }
        String[] parts = fragment.split("/", 2);
        Node node = file.nodes().get(URLDecoder.decode(parts[0], StandardCharsets.UTF_8));
        return node == null || parts.length == 1 ? node : EcoreUtil.getEObject(node, parts[1]);
    }
}
