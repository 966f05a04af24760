package org.loom.ui.sirius.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.loom.sirius.internal.Activator;
import org.loom.sirius.internal.Calls;
import org.loom.ui.internal.workspace.WorldsProject;

/** Does for a world what the wizards of Sirius would: a representations file, the viewpoint, and its diagrams. */
public final class Sessions {
    private Sessions() {
    }

    /**
     * Opens {@code story.loom.aird} beside {@code story.loom}, and makes it if there is none.
     *
     * @return the session of Sirius
     */
    public static Object open(Path root) throws CoreException {
        IFile file = WorldsProject.file(root);
        IFile side = file.getParent().getFile(IPath.fromOSString(file.getName() + ".aird"));
        side.refreshLocal(IResource.DEPTH_ZERO, null);
        IProgressMonitor monitor = new NullProgressMonitor();
        Object session = Calls.call(Sirius.manager("business.api.session.SessionManager"), "getSession", uri(side),
                monitor);
        Calls.call(session, "open", monitor);
        if (diagrams(session).isEmpty()) {
            EditingDomain domain = (EditingDomain) Calls.call(session, "getTransactionalEditingDomain");
            add(uri(file), session, domain);
            // The root has loaded its chapters, but they do not yet count as a part of the session.
            domain.getResourceSet().getResources().stream().map(Resource::getURI)
                    .filter(uri -> "loom".equals(uri.fileExtension()) && !uri.equals(uri(file))).toList()
                    .forEach(uri -> add(uri, session, domain));
            Object user = Calls.construct(Sirius.type("ui.business.api.session.UserSession"), session);
            Calls.call(user, "selectViewpoint", Activator.VIEWPOINT);
            Calls.call(session, "save", monitor);
        }
        return session;
    }

    /** Opens an editor on each diagram, and leaves the first in front. */
    public static void show(Object session) {
        List<?> diagrams = diagrams(session);
        Stream.concat(diagrams.stream(), diagrams.stream().limit(1))
                .forEach(diagram -> Calls.call(Sirius.manager("ui.business.api.dialect.DialectUIManager"), "openEditor",
                        session, diagram, new NullProgressMonitor()));
    }

    private static void add(URI file, Object session, EditingDomain domain) {
        Class<?> command = Sirius.type("tools.api.command.semantic.AddSemanticResourceCommand");
        domain.getCommandStack().execute((Command) Calls.construct(command, session, file, new NullProgressMonitor()));
    }

    private static List<?> diagrams(Object session) {
        return List.copyOf((Collection<?>) Calls.call(Sirius.manager("business.api.dialect.DialectManager"),
                "getAllRepresentations", session));
    }

    private static URI uri(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }
}
