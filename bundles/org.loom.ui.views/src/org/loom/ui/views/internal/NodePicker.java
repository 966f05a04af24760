package org.loom.ui.views.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;
import org.loom.facts.NodeFact;
import org.loom.story.Story;
import org.loom.ui.views.focus.SharedFocus;

/** A button that names a node, and opens a list to search for another. A long story has too many for a drop-down. */
public final class NodePicker {
    private static final int LONGEST = 48;

    private final Button button;
    private final String none;
    private final Predicate<NodeFact> fits;
    private Optional<String> id = Optional.empty();

    /**
     * @param none what it says when it names no node
     * @param picked runs when the author has picked one
     */
    public NodePicker(Composite parent, String none, Predicate<NodeFact> fits, Runnable picked) {
        this.none = none;
        this.fits = fits;
        button = Widgets.wide(Widgets.button(parent, SWT.PUSH, none, null,
                () -> SharedFocus.get().flatMap(focus -> pick(focus.canon())).ifPresent(node -> {
                    offer(node);
                    picked.run();
                })));
    }

    /** Empty too if the story has lost it since. */
    public Optional<NodeFact> node() {
        return id.flatMap(Nodes::find).filter(fits);
    }

    /** Takes the node, if it fits. */
    public void offer(NodeFact node) {
        if (fits.test(node)) {
            id = Optional.of(node.id());
        }
        refresh();
    }

    public void clear() {
        id = Optional.empty();
        refresh();
    }

    public void refresh() {
        String text = node().flatMap(node -> SharedFocus.get().map(focus -> focus.canon().name(node.id())))
                .orElse(none);
        button.setText(Widgets.literal(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text) + "  ▾");
        button.setToolTipText(Widgets.literal(text));
    }

    private Optional<NodeFact> pick(Story story) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(button.getShell(),
                LabelProvider.createTextImageProvider(node -> story.name(((NodeFact) node).id()),
                        node -> Icons.of((NodeFact) node))) {
            @Override
            protected Control createDialogArea(Composite parent) {
                Control area = super.createDialogArea(parent);
                fFilteredList.setFilterMatcher(new Anywhere(story));
                return area;
            }
        };
        dialog.setTitle("Choose");
        dialog.setMessage("Type any part of a name to narrow the list.");
        dialog.setHelpAvailable(false);
        dialog.setElements(story.facts().nodes().stream().filter(fits).toArray());
        return dialog.open() == Window.OK ? Optional.ofNullable((NodeFact) dialog.getFirstResult()) : Optional.empty();
    }

    /** Finds the typed words anywhere in a label, and not only at its start. */
    private static final class Anywhere implements FilteredList.FilterMatcher {
        private final Story story;
        private String words = "";

        Anywhere(Story story) {
            this.story = story;
        }

        @Override
        public void setFilter(String pattern, boolean ignoreCase, boolean ignoreWildCards) {
            words = pattern.toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean match(Object element) {
            return story.name(((NodeFact) element).id()).toLowerCase(Locale.ROOT).contains(words);
        }
    }
}
