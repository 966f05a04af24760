package org.loom.ui.views.internal;

import java.util.Locale;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.ui.internal.LoomUi;

/** The pictures of this bundle, and those of the editor for nodes. */
public final class Icons {
    private static final String BUNDLE = "org.loom.ui.views";

    private Icons() {
    }

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg").orElseThrow();
    }

    /** The workbench disposes of it. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(BUNDLE + name) == null) {
            registry.put(BUNDLE + name, descriptor(name));
        }
        return registry.get(BUNDLE + name);
    }

    public static Image of(NodeFact node) {
        return LoomUi.icon(node instanceof EventFact event ? event.kind().getLiteral()
                : node.family().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
