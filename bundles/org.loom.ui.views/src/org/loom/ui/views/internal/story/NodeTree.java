package org.loom.ui.views.internal.story;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.loom.api.views.Line;
import org.loom.api.views.Sheet;
import org.loom.story.Story;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Icons;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.Palette;

/** The nodes of a story under their families. Only the rows in sight are made, so a long story costs no more. */
final class NodeTree {
    private final Tree tree;
    private Story story;
    private List<Sheet.Section> families = List.of();
    private Optional<String> marked = Optional.empty();

    NodeTree(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        TreeColumnLayout columns = new TreeColumnLayout();
        frame.setLayout(columns);
        tree = new Tree(frame, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        columns.setColumnData(new TreeColumn(tree, SWT.NONE), new ColumnWeightData(1));
        tree.addListener(SWT.SetData, event -> write((TreeItem) event.item, event.index));
        tree.addListener(SWT.Selection, event -> {
            marked = selection();
            marked.ifPresent(SharedFocus::select);
        });
        tree.addListener(SWT.DefaultSelection, event -> selection().ifPresentOrElse(Nodes::reveal,
                () -> ((TreeItem) event.item).setExpanded(!((TreeItem) event.item).getExpanded())));
        Nodes.menu(tree, this::selection);
    }

    void show(Story next, Sheet catalogue, Optional<String> selected) {
        List<Sheet.Section> before = families;
        boolean same = next == story;
        story = next;
        families = catalogue.sections();
        if (!same && !shape(before).equals(shape(families))) {
            rebuild(before);
        }
        for (int i = 0; i < families.size(); i++) {
            tree.getItem(i).clearAll(false);
        }
        if (!selected.equals(marked) || !selected.equals(selection())) {
            marked = selected;
            tree.deselectAll();
            selected.ifPresent(this::mark);
        }
    }

    private static List<String> shape(List<Sheet.Section> sections) {
        return sections.stream().map(NodeTree::heading).toList();
    }

    private static String heading(Sheet.Section family) {
        return family.heading() + " (" + family.lines().size() + ")";
    }

    private void rebuild(List<Sheet.Section> before) {
        Set<String> open = IntStream.range(0, before.size()).filter(i -> tree.getItem(i).getExpanded())
                .mapToObj(i -> before.get(i).heading()).collect(Collectors.toSet());
        tree.removeAll();
        for (Sheet.Section family : families) {
            TreeItem item = new TreeItem(tree, SWT.NONE);
            item.setText(heading(family));
            item.setItemCount(family.lines().size());
            item.setExpanded(before.isEmpty() ? family == families.get(0) : open.contains(family.heading()));
        }
    }

    private void write(TreeItem item, int index) {
        if (item.getParentItem() != null) {
            Line line = families.get(tree.indexOf(item.getParentItem())).lines().get(index);
            item.setText(line.detail().isEmpty() ? line.text() : line.text() + "  ·  " + line.detail());
            item.setImage(story.find(line.node()).map(Icons::of).orElse(null));
            Palette palette = Palette.of(tree);
            item.setForeground(Palette.swt(line.tone() == Line.Tone.LOST ? palette.quiet() : palette.ink()));
        }
    }

    private void mark(String id) {
        for (int i = 0; i < families.size(); i++) {
            int index = families.get(i).lines().stream().map(Line::node).toList().indexOf(id);
            if (index >= 0) {
                tree.setSelection(tree.getItem(i).getItem(index));
            }
        }
    }

    private Optional<String> selection() {
        return Stream.of(tree.getSelection()).filter(item -> item.getParentItem() != null).findFirst()
                .map(item -> families.get(tree.indexOf(item.getParentItem())).lines()
                        .get(item.getParentItem().indexOf(item)).node());
    }
}
