package org.loom.ui.internal.editor;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.loom.dsl.ide.Highlight;

import com.google.common.base.Strings;

/** Colours a text from its parse, as a word such as "time" is a keyword in one place and a name in another. */
public final class Highlighter extends PresentationReconciler
        implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private final IPropertyChangeListener themeListener = event -> repaint(event.getProperty());
    private Tokens tokens = new Tokens();
    private ITextViewer viewer;
    private IDocument document;
    private Runnable unsubscribe = () -> { };

    public Highlighter() {
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        super.install(textViewer);
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    }

    @Override
    public void uninstall() {
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        setDocument(null);
        super.uninstall();
    }

    @Override
    public void setDocument(IDocument next) {
        if (next == document) {
            return;
        }
        unsubscribe.run();
        if (document != null) {
            document.removeDocumentListener(this);
        }
        document = next;
        tokens = new Tokens();
        unsubscribe = SyntaxJob.subscribe(next, this::show);
        if (next != null) {
            next.addDocumentListener(this);
        }
    }

    private void show(Syntax syntax) {
        tokens.replace(syntax.highlights()).ifPresent(changed ->
                ((ITextViewerExtension2) viewer).invalidateTextPresentation(changed.offset(), changed.length()));
    }

    private void repaint(String property) {
        if (property.startsWith(Styles.COLOR_PREFIX) || property.equals(IThemeManager.CHANGE_CURRENT_THEME)) {
            viewer.invalidateTextPresentation();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        tokens.edit(event.getOffset(), event.getLength(), Strings.nullToEmpty(event.getText()).length());
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        // The tokens moved before the change, so that they fit when the viewer asks for colours.
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(event.getOffset(), Strings.nullToEmpty(event.getText()).length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int end = damage.getOffset() + damage.getLength();
        int done = damage.getOffset();
        for (Highlight token : tokens.overlapping(done, end)) {
            int start = Math.max(done, token.span().offset());
            if (start > done) {
                presentation.addStyleRange(new StyleRange(done, start - done, null, null));
            }
            done = Math.min(end, token.span().end());
            presentation.addStyleRange(Styles.of(token.kind(), start, done - start));
        }
        if (end > done) {
            presentation.addStyleRange(new StyleRange(done, end - done, null, null));
        }
    }
}
