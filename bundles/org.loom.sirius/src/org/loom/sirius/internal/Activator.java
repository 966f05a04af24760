package org.loom.sirius.internal;

import java.util.Collection;
import java.util.List;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint, if Sirius is there. */
public class Activator implements BundleActivator {
    /** The name of the viewpoint in its description. */
    public static final String VIEWPOINT = "Loom";
    private static final String DESCRIPTION = "org.loom.sirius/description/loom.odesign";
    private static final String REGISTRY = "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";

    private Object registry;
    private Collection<?> viewpoints = List.of();

    @Override
    public void start(BundleContext context) {
        Class<?> type;
        try {
            type = Class.forName(REGISTRY);
        } catch (ClassNotFoundException absent) {
            return;
        }
        registry = Calls.call(type, "getInstance");
        viewpoints = (Collection<?>) Calls.call(registry, "registerFromPlugin", DESCRIPTION);
    }

    @Override
    public void stop(BundleContext context) {
        viewpoints.forEach(viewpoint -> Calls.call(registry, "disposeFromPlugin", viewpoint));
        viewpoints = List.of();
    }
}
