package org.loom.ui.views.internal.story;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.views.Catalogue;
import org.loom.api.views.Inspection;
import org.loom.api.views.Sheet;
import org.loom.story.Story;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.SheetText;
import org.loom.ui.views.internal.Widgets;

/** Every node of the story, and an inspector of the selected one at the cursor. */
public final class ExplorerView extends LoomView {
    public static final String ID = "org.loom.ui.views.explorer";

    private NodeTree tree;
    private SheetText inspector;

    private record Shown(Story story, Sheet catalogue, Sheet inspection) {
    }

    public ExplorerView() {
        super("Everything in the world, as it stands at the cursor; the dead and what has not happened are grey. "
                + "Select something to inspect it below. Double-click for the text, right-click to ask what if.");
    }

    @Override
    protected void create(Composite parent) {
        SashForm sash = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        tree = new NodeTree(sash);
        inspector = new SheetText(sash, SharedFocus::select);
        sash.setSashWidth(4);
        sash.setWeights(48, 52);
    }

    @Override
    protected void update() {
        focus().ifPresent(focus -> submit(() -> {
            Story story = focus.story();
            return new Shown(story, Catalogue.of(story, focus.cursor()), focus.node().flatMap(story::find)
                    .map(node -> Inspection.of(story, node, focus.cursor()))
                    .orElseGet(() -> Sheet.titled(focus.world().title())
                            .saying("Select a character, an event or a thing to see how it stands at the cursor.")));
        }, shown -> {
            tree.show(shown.story(), shown.catalogue(), focus.node());
            inspector.show(shown.inspection());
        }));
    }
}
