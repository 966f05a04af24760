package org.loom.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.loom.dsl.ide.Span;

/** Lets braces and long comments be folded away. A fold that an edit only moves stays as it is, open or shut. */
public final class Folding implements IReconciler, ITextInputListener {
    private ProjectionViewer viewer;
    private Runnable unsubscribe = () -> { };

    @Override
    public void install(ITextViewer textViewer) {
        if (textViewer instanceof ProjectionViewer projection) {
            viewer = projection;
            viewer.addTextInputListener(this);
            inputDocumentChanged(null, viewer.getDocument());
        }
    }

    @Override
    public void uninstall() {
        unsubscribe.run();
        if (viewer != null) {
            viewer.removeTextInputListener(this);
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
        unsubscribe.run();
    }

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        unsubscribe = SyntaxJob.subscribe(after, this::show);
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void show(Syntax syntax) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Set<Position> wanted = syntax.folds().stream().map(this::wholeLines).collect(Collectors.toSet());
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        if (!gone.isEmpty() || !wanted.isEmpty()) {
            Map<Annotation, Position> added = new HashMap<>();
            wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }

    private Position wholeLines(Span span) {
        try {
            IDocument document = viewer.getDocument();
            int start = document.getLineInformationOfOffset(span.offset()).getOffset();
            int last = document.getLineOfOffset(span.end() - 1);
            return new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start);
        } catch (BadLocationException e) {
            throw new IllegalStateException("A fold lies outside the text that it was found in.", e);
        }
    }
}
