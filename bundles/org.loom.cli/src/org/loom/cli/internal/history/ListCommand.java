package org.loom.cli.internal.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.Page;
import org.loom.history.Version;
import org.loom.history.VersionTree;
import picocli.CommandLine.Command;

/** Draws the version tree. */
@Command(name = "list", description = "Show the tree of versions.")
final class ListCommand extends TreeCommand {
    /** A version, and how many side lines it is off the trunk. */
    private record Row(Version version, int depth, boolean forks) {
    }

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
        Page.columns(rows(tree.versions()).stream().map(row -> cells(row, tree)).toList()).forEach(page::line);
        return page.line("").line("* is the active version. The files on disk "
                + (tree.unsaved() ? "have unsaved changes." : "are the same.")).toString();
    }

    private static List<String> cells(Row row, VersionTree tree) {
        Version version = row.version();
        String branch = row.forks() ? "|  ".repeat(row.depth() - 1) + "+- " : "|  ".repeat(row.depth());
        String query = version.query();
        return List.of((Objects.equals(tree.active(), version.version()) ? "* " : "  ") + branch + version.version(),
                version.worldId().getLiteral(), version.created().replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC"),
                version.source(), version.label().isEmpty() && query != null ? query : version.label());
    }

    /** After each version come its side lines, and then the child that carries its own line on. */
    private static List<Row> rows(List<Version> versions) {
        ListMultimap<Integer, Version> children = ArrayListMultimap.create();
        Deque<Row> due = new ArrayDeque<>();
        for (Version version : versions) {
            Integer ancestor = version.ancestor();
            if (ancestor == null) {
                due.push(new Row(version, 0, false));
            } else {
                children.put(ancestor, version);
            }
        }
        List<Row> rows = new ArrayList<>();
        while (!due.isEmpty()) {
            Row row = due.pop();
            rows.add(row);
            List<Version> next = new ArrayList<>(children.get(row.version().version()));
            Collections.reverse(next);
            next.stream().filter(child -> child.worldId() == row.version().worldId()).findFirst().ifPresent(heir -> {
                next.remove(heir);
                due.push(new Row(heir, row.depth(), false));
            });
            next.forEach(child -> due.push(new Row(child, row.depth() + 1, true)));
        }
        return rows;
    }
}
