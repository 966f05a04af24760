package org.loom.dsl.ide;

import java.util.List;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.loom.dsl.ide.internal.Folds;
import org.loom.dsl.ide.internal.Highlights;
import org.loom.dsl.ide.internal.Outline;
import org.loom.dsl.internal.format.Layout;
import org.loom.dsl.internal.load.Roots;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/** What an editor can show of one text by itself. A text with errors is fine. */
public final class LoomText {

    private final Source source;
    private final Supplier<ParsedFile> parsed;

    private LoomText(Source source) {
        this.source = source;
        parsed = Suppliers.memoize(() -> Parsing.world(source));
    }

    /** Parses on first need, and once. */
    public static LoomText of(String file, String text) {
        return new LoomText(new Source(file, text));
    }

    /** In the order of the text. */
    public List<Highlight> highlights() {
        return Highlights.of(parsed.get());
    }

    public List<OutlineItem> outline() {
        return Outline.of(parsed.get());
    }

    /** The braces and the comments that span several lines, by their start. */
    public List<Span> folds() {
        return Folds.of(source);
    }

    /** The paths of the files that it includes, as they are written. */
    public List<String> includes() {
        return Roots.includes(source.text());
    }

    /**
     * The smallest edits that give it the standard layout.
     *
     * @throws BadInputException if it has a syntax error
     */
    public List<TextEdit> format() {
        return Layout.of(source).changes().stream()
                .map(gap -> new TextEdit(new Origin(source, gap.offset(), gap.end() - gap.offset()), gap.text()))
                .toList();
    }
}
