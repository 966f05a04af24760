package org.loom.dsl.internal.xtext;

import java.util.BitSet;
import java.util.List;

import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;
import org.loom.dsl.internal.format.Layout;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.Source;

/** Offers {@link Layout} to Xtext: to its serializer, and to editors that are built on it. */
public class LoomFormatter implements IFormatter2 {

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess access = request.getTextRegionAccess();
        ITextSegment document = access.regionForDocument();
        // A serialised model has nothing at all between the tokens that are new.
        StringBuilder text = new StringBuilder();
        BitSet open = new BitSet();
        int copied = 0;
        String written = document.getText();
        for (IHiddenRegion gap = access.regionForRootEObject().getPreviousHiddenRegion(); gap != null;
                gap = gap.getNextHiddenRegion()) {
            if (gap.isUndefined()) {
                open.set(text.append(written, copied, gap.getOffset()).length());
                text.append(' ');
                copied = gap.getOffset();
            }
        }
        Source source = new Source("", text.append(written, copied, written.length()).toString());
        if (!Parsing.world(source).whole()) {
            return open.isEmpty() ? List.of() : List.of(document.replaceWith(source.text()));
        }
        Layout layout = Layout.of(source, open);
        boolean all = !request.isFormatUndefinedHiddenRegionsOnly();
        if (!open.isEmpty()) {
            return List.of(document.replaceWith(layout.text(all)));
        }
        return layout.changes().stream().filter(gap -> all && isAsked(request, gap))
                .map(gap -> access.regionForOffset(gap.offset(), gap.end() - gap.offset()).replaceWith(gap.text()))
                .toList();
    }

    private static boolean isAsked(FormatterRequest request, Layout.Gap gap) {
        return request.getRegions().isEmpty() || request.getRegions().stream().anyMatch(
                region -> gap.end() >= region.getOffset() && gap.offset() <= region.getOffset() + region.getLength());
    }
}
