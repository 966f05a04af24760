package org.loom.ui.writing.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;
import org.osgi.framework.FrameworkUtil;

/** Keeps the Story view's page in the workspace, so that what an author types there outlasts the view. */
final class KeptPage implements IDocumentListener {
    private static final int PAUSE_MILLIS = 500;

    private final Path file = Platform.getStateLocation(FrameworkUtil.getBundle(KeptPage.class)).toPath()
            .resolve("page.txt");
    private final IDocument document = new Document();
    private final Runnable saver = this::save;
    private final Consumer<String> failed;
    private boolean changed;

    /** @param failed hears why the page could not be read or kept */
    KeptPage(Control owner, Consumer<String> failed) {
        this.failed = failed;
        try {
            if (Files.exists(file)) {
                document.set(new String(TextFiles.bytes(file), StandardCharsets.UTF_8));
            }
            document.addDocumentListener(this);
        } catch (BadInputException unreadable) {
            failed.accept("This page is not being kept. " + unreadable.getMessage());
        }
        owner.addListener(SWT.Dispose, event -> save());
    }

    IDocument document() {
        return document;
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        changed = true;
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        Display.getCurrent().timerExec(PAUSE_MILLIS, saver);
    }

    private void save() {
        try {
            if (changed) {
                TextFiles.write(file, document.get().getBytes(StandardCharsets.UTF_8));
                changed = false;
            }
        } catch (BadInputException unwritable) {
            failed.accept("This page is not being kept. " + unwritable.getMessage());
        }
    }
}
