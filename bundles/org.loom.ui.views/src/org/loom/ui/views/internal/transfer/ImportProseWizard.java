package org.loom.ui.views.internal.transfer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.loom.api.operations.Ingesting;
import org.loom.api.views.IngestionSheet;
import org.loom.facts.io.TextFiles;
import org.loom.ingest.Ingestion;
import org.loom.llm.Models;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.internal.ModelJob;

/** Has a language model read prose into a world. A run that fails or is stopped resumes at the next Finish. */
public final class ImportProseWizard extends NewWorldImport {
    public ImportProseWizard() {
        super(".txt .md .markdown");
    }

    @Override
    protected void create(Composite parent) {
        super.create(parent);
        Label advice = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).hint(480, SWT.DEFAULT).indent(0, 8)
                .applyTo(advice);
        advice.setText("The whole text is sent to the model that is set under Preferences > Language Models. A novel "
                + "takes some hundreds of requests. If you stop it, or it fails, Finish goes on where it left off.");
    }

    @Override
    protected boolean make(Path source, Path target) {
        AtomicReference<Ingesting.Ingested> result = new AtomicReference<>();
        boolean done = perform(true, progress -> {
            progress.beginTask("Reading " + source.getFileName(), IProgressMonitor.UNKNOWN);
            result.set(Ingesting.ingest(TextFiles.read(source), target, Ingestion.DEFAULT,
                    Optional.of(Ingesting.cacheOf(target)), false,
                    Models.open(ModelJob.monitor(progress::isCanceled, progress::subTask))));
        });
        if (done) {
            LoomUi.later(() -> new SheetDialog("World from Prose", IngestionSheet.of(result.get())).open());
        }
        return done;
    }
}
