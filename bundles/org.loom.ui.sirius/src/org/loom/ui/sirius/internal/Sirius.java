package org.loom.ui.sirius.internal;

import java.lang.reflect.Proxy;

import org.eclipse.core.runtime.Platform;
import org.loom.sirius.internal.Calls;

/** The classes of Sirius, by name. */
final class Sirius {
    private Sirius() {
    }

    /** @param name what follows {@code org.eclipse.sirius.} */
    static Class<?> type(String name) {
        try {
            // This bundle sees all the others that are needed.
            return Platform.getBundle("org.eclipse.sirius.diagram.ui").loadClass("org.eclipse.sirius." + name);
        } catch (ClassNotFoundException e) {
            throw Calls.unsupported(name, e);
        }
    }

    static Object manager(String name) {
        return Calls.instance(type(name));
    }

    /** Implements an interface of Sirius by the public methods of the same names in an object. */
    static Object implement(String name, Object methods) {
        Class<?> type = type(name);
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] { type },
                (proxy, method, all) -> Calls.call(methods, method.getName(), all == null ? new Object[0] : all));
    }
}
