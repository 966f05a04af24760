package org.loom.cli.internal.history;

import java.util.List;
import java.util.Objects;

import org.loom.api.views.VersionRow;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.Page;
import org.loom.history.Version;
import org.loom.history.VersionTree;
import picocli.CommandLine.Command;

/** Draws the version tree. */
@Command(name = "list", description = "Show the tree of versions.")
final class ListCommand extends TreeCommand {
    @Override
    protected Answer run(Context context) {
        VersionTree tree = versions().tree();
        return Answer.done(tree, () -> text(tree));
    }

    private String text(VersionTree tree) {
        if (tree.versions().isEmpty()) {
            return new Page().line(noVersion()).toString();
        }
        Page page = new Page();
        Page.columns(VersionRow.of(tree.versions()).stream().map(row -> cells(row, tree)).toList()).forEach(page::line);
        return page.line("").line("* is the active version. The files on disk "
                + (tree.unsaved() ? "have unsaved changes." : "are the same.")).toString();
    }

    private static List<String> cells(VersionRow row, VersionTree tree) {
        Version version = row.version();
        String branch = row.forks() ? "|  ".repeat(row.depth() - 1) + "+- " : "|  ".repeat(row.depth());
        String query = version.query();
        return List.of((Objects.equals(tree.active(), version.version()) ? "* " : "  ") + branch + version.version(),
                version.worldId().getLiteral(), version.created().replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC"),
                version.source(), version.label().isEmpty() && query != null ? query : version.label());
    }
}
