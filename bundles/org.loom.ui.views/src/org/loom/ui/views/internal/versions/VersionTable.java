package org.loom.ui.views.internal.versions;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.loom.api.views.VersionRow;
import org.loom.facts.Names;
import org.loom.history.Version;
import org.loom.history.VersionTree;
import org.loom.model.Branch;
import org.loom.ui.views.internal.Icons;
import org.loom.ui.views.internal.Palette;

/** Draws the tree with a row for each version. Only side lines are indented, so a long history stays narrow. */
final class VersionTable {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH)
            .withZone(ZoneId.systemDefault());

    private final Table table;
    private VersionTree tree = new VersionTree(List.of(), null, false);
    private List<VersionRow> rows = List.of();
    private Optional<Integer> wanted = Optional.empty();

    VersionTable(Composite parent, Runnable selected) {
        Composite frame = new Composite(parent, SWT.NONE);
        TableColumnLayout columns = new TableColumnLayout();
        frame.setLayout(columns);
        table = new Table(frame, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        columns.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(1));
        columns.setColumnData(new TableColumn(table, SWT.NONE), new ColumnPixelData(105));
        table.addListener(SWT.Selection, event -> selected.run());
    }

    Table control() {
        return table;
    }

    VersionTree tree() {
        return tree;
    }

    List<Version> selected() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(i -> rows.get(i).version()).toList();
    }

    /** Selects a version when the tree is next shown. */
    void want(int version) {
        wanted = Optional.of(version);
    }

    void show(VersionTree next, boolean sameWorld) {
        List<Integer> chosen = wanted.map(List::of).orElseGet(
                () -> selected().stream().filter(version -> sameWorld).map(Version::version).toList());
        wanted = Optional.empty();
        tree = next;
        rows = VersionRow.of(next.versions());
        table.removeAll();
        rows.forEach(this::add);
        table.setSelection(IntStream.range(0, rows.size())
                .filter(i -> chosen.contains(rows.get(i).version().version())).toArray());
    }

    /** "3  The label", or what else tells most of it. */
    static String title(Version version) {
        String query = version.query();
        return version.version() + "  " + (!version.label().isEmpty() ? version.label() : query != null ? query
                : "autosave".equals(version.source()) ? "Your text, saved for you" : Names.words(version.source()));
    }

    private void add(VersionRow row) {
        Version version = row.version();
        boolean factual = version.worldId() == Branch.FACTUAL;
        boolean active = Objects.equals(tree.active(), version.version());
        Palette palette = Palette.of(table);
        TableItem item = new TableItem(table, SWT.NONE);
        item.setImage(Icons.image(factual ? "factual" : "shadow"));
        item.setText(0, (row.forks() ? "     ".repeat(row.depth() - 1) + " ↳ " : "     ".repeat(row.depth()))
                + title(version).replace('\n', ' ') + (active && tree.unsaved() ? "  (edited since)" : ""));
        item.setText(1, when(version.created()));
        item.setForeground(0, Palette.swt(factual ? palette.factual() : palette.shadow()));
        item.setForeground(1, Palette.swt(palette.quiet()));
        if (active) {
            item.setFont(0, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
    }

    private static String when(String created) {
        try {
            return WHEN.format(Instant.parse(created));
        } catch (DateTimeException importedAsItWas) {
            return created;
        }
    }
}
