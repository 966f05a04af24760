package org.loom.ui.internal.assist;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.loom.facts.Origin;
import org.loom.ui.world.WorldEditors;

/** Leads from a name to its declaration, and from an include to its file. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {

    private record Link(IRegion region, Origin target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return region;
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            WorldEditors.reveal(target);
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        int offset = region.getOffset();
        return Services.ask(viewer.getDocument(), services -> services.definition(offset).map(target -> {
            IRegion shown = services.nameAt(offset).map(name -> new Region(name.offset(), name.length()))
                    .orElseGet(() -> quoted(viewer.getDocument().get(), offset));
            return new IHyperlink[] { new Link(shown, target) };
        })).orElse(null);
    }

    private static Region quoted(String text, int offset) {
        int start = text.lastIndexOf('"', offset);
        int end = text.indexOf('"', offset);
        return start < 0 || end < 0 ? new Region(offset, 0) : new Region(start, end + 1 - start);
    }
}
