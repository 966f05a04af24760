package org.loom.ui.internal.editor;

import java.util.List;

import org.loom.dsl.ide.Highlight;
import org.loom.dsl.ide.LoomText;
import org.loom.dsl.ide.OutlineItem;
import org.loom.dsl.ide.Span;

/** What one parse of a document tells. */
record Syntax(List<Highlight> highlights, List<Span> folds, List<OutlineItem> outline) {

    static Syntax of(String text) {
        LoomText parsed = LoomText.of("", text);
        return new Syntax(parsed.highlights(), parsed.folds(), parsed.outline());
    }
}
