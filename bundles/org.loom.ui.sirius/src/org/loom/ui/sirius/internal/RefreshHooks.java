package org.loom.ui.sirius.internal;

import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.loom.sirius.internal.Activator;
import org.loom.sirius.internal.Features;

/** Stands in for Sirius's {@code IRefreshExtensionProvider}, which this bundle is not compiled against. */
public class RefreshHooks implements IExecutableExtensionFactory {
    private static final String PACKAGE = "diagram.business.api.refresh.";

    /** Sirius asks anew for each step of a refresh, and a refresh stays on one thread. */
    private final ThreadLocal<Refresh> running = new ThreadLocal<>();

    @Override
    public Object create() {
        return Sirius.implement(PACKAGE + "IRefreshExtensionProvider", this);
    }

    public boolean provides(EObject diagram) {
        EObject description = Features.one(diagram, "description");
        return description != null && description.eContainer() != null
                && Activator.VIEWPOINT.equals(Features.get(description.eContainer(), "name"));
    }

    public Object getRefreshExtension(EObject diagram) {
        return Sirius.implement(PACKAGE + "IRefreshExtension", this);
    }

    public void beforeRefresh(EObject diagram) {
        running.set(new Refresh(diagram));
    }

    /** @return true to stop the refresh */
    public boolean aroundRefresh(EObject diagram) {
        return running.get().standStill();
    }

    public void postRefresh(EObject diagram) {
        Refresh refresh = running.get();
        running.remove();
        refresh.place();
    }
}
