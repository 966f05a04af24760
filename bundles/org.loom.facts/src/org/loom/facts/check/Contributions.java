package org.loom.facts.check;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;

import org.loom.facts.Internal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/**
 * Finds what bundles contribute as Declarative Services. In an OSGi framework they come from the service registry. On a
 * flat class path they are made from the same component descriptions, so a contribution is registered only once.
 */
@Internal
public final class Contributions {

    private Contributions() {
    }

    /** The contributions of one service interface, in the order of their class names. */
    public static <T> List<T> of(Class<T> type) {
        Bundle bundle = FrameworkUtil.getBundle(Contributions.class);
        List<T> found = bundle == null ? FlatComponents.providing(type) : registered(bundle, type);
        return found.stream().sorted(Comparator.comparing(each -> each.getClass().getName())).toList();
    }

    private static <T> List<T> registered(Bundle bundle, Class<T> type) {
        BundleContext context = bundle.getBundleContext();
        if (context == null) {
            throw new IllegalStateException("The bundle " + bundle.getSymbolicName() + " has not been started.");
        }
        try {
            // A service that went away since the look-up is null.
            return context.getServiceReferences(type, null).stream()
                    .map(context::getService).filter(Objects::nonNull).toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("The framework refused a look-up that has no filter.", e);
        }
    }
}
