package org.loom.ui.internal.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.dsl.ide.TextEdit;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.ui.internal.LoomUi;

/** Turns the selected lines into comments or, if all of them are comments, back. */
public final class CommentHandler extends EditorHandler {
    private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*+(?=\\S)(// ?)?");

    public CommentHandler() {
        super("Toggle Comment");
    }

    @Override
    void run(ITextEditor editor, Path file, ITextSelection selection) {
        Source source = new Source(file.toString(), LoomUi.document(editor).get());
        List<MatchResult> lines = LINE.matcher(source.text()).results()
                .dropWhile(line -> source.line(line.start()) <= selection.getStartLine())
                .takeWhile(line -> source.line(line.start()) <= selection.getEndLine() + 1).toList();
        boolean uncomment = lines.stream().allMatch(line -> line.group(1) != null);
        int indent = lines.stream().mapToInt(line -> (line.group(1) == null ? line.end() : line.start(1))
                - line.start()).min().orElse(0);
        TextEdits.apply(lines.stream().map(line -> uncomment
                ? new TextEdit(new Origin(source, line.start(1), line.group(1).length()), "")
                : new TextEdit(new Origin(source, line.start() + indent, 0), "// ")).toList());
        if (selection.getLength() > 0 && !lines.isEmpty()) {
            // The edits have dropped the selection, and a second toggle needs it.
            int start = lines.get(0).start();
            int grown = LoomUi.document(editor).getLength() - source.text().length();
            editor.selectAndReveal(start, Math.max(0, selection.getOffset() + selection.getLength() + grown - start));
        }
    }
}
