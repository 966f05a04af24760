package org.loom.ui.internal.workspace;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.MultiRule;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;

/** The documents of {@code .loom} files. They differ from any other only in how they are saved. */
public final class WorldDocuments extends TextFileDocumentProvider {
    @Override
    protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite) throws CoreException {
        Saving.commit(info.fTextFileBuffer, overwrite, monitor);
    }

    /** Saving refreshes the file, which takes a wider rule than changing it. */
    @Override
    protected ISchedulingRule computeSchedulingRule(IResource file) {
        return MultiRule.combine(super.computeSchedulingRule(file),
                file.getWorkspace().getRuleFactory().refreshRule(file));
    }
}
