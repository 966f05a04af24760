package org.loom.ui.internal.assist;

import java.util.stream.Stream;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.loom.dsl.ide.Completion;
import org.loom.dsl.ide.Span;
import org.loom.ui.internal.LoomUi;

/** One row of the completion list. It stays in the list while what is typed still begins it. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Completion completion;
    private final int askedAt;
    private Point selection;

    Proposal(Completion completion, int askedAt) {
        this.completion = completion;
        this.askedAt = askedAt;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Span replaced = completion.replaced();
        Snippet snippet = snippet(viewer.getDocument());
        insert(viewer.getDocument(), snippet, replaced.length() + offset - askedAt);
        selection = snippet.enter(viewer, replaced.offset());
    }

    @Override
    public void apply(IDocument document) {
        insert(document, snippet(document), completion.replaced().length());
    }

    private Snippet snippet(IDocument document) {
        if (completion.kind() != Completion.Kind.TEMPLATE) {
            return Snippet.plain(completion.text());
        }
        String before = document.get().substring(0, completion.replaced().offset());
        String line = before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        return Snippet.of(completion.text().replace("\n", "\n" + indent));
    }

    private void insert(IDocument document, Snippet snippet, int length) {
        try {
            document.replace(completion.replaced().offset(), length, snippet.text());
        } catch (BadLocationException e) {
            throw new IllegalStateException("A completion lies outside the text that it was made for.", e);
        }
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        int start = completion.replaced().offset();
        if (offset < start || offset > document.getLength()) {
            return false;
        }
        String typed = document.get().substring(start, offset);
        return offset == askedAt || Stream.of(completion.label(), completion.text())
                .anyMatch(whole -> whole.regionMatches(true, 0, typed, 0, typed.length()));
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return completion.label();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(completion.label()).append("   " + completion.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage() {
        return LoomUi.icon(switch (completion.kind()) {
            case KEYWORD, WORD -> "word";
            case TEMPLATE -> "template";
            case NODE -> "name";
            case FILE -> "loom";
        });
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // A proposal shows nothing in the text until it is applied.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // Nor has it anything to take away.
    }
}
