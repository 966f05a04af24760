package org.loom.ui.views.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.loom.api.operations.Cursor;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.ui.views.focus.Focus;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.reasoning.ReasoningView;
import org.loom.ui.world.WorldEditors;

/** What a click, a double click and the context menu do with a node, the same in every view. */
public final class Nodes {
    private Nodes() {
    }

    /** The node of canon with this id. A world with no fault of form has been compiled by its check. */
    public static Optional<NodeFact> find(String id) {
        return SharedFocus.get().flatMap(focus -> focus.canon().find(id));
    }

    public static Optional<NodeFact> selected() {
        return SharedFocus.get().flatMap(Focus::node).flatMap(Nodes::find);
    }

    /** Selects a node, and if it is an event, moves the cursor to it. */
    public static void visit(String id) {
        SharedFocus.select(id);
        if (find(id).orElse(null) instanceof EventFact event) {
            SharedFocus.moveTo(Cursor.after(event));
        }
    }

    public static void reveal(String id) {
        find(id).ifPresent(node -> WorldEditors.reveal(node.nameOrigin()));
    }

    /** Gives a control the context menu of the node that it names, if it names one. */
    public static MenuManager menu(Control control, Supplier<Optional<String>> node) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> node.get().flatMap(Nodes::find).ifPresent(found -> {
            questions(found).forEach(shown::add);
            shown.add(new Separator());
            if (found instanceof EventFact) {
                shown.add(Widgets.action("Move the Cursor Here", () -> visit(found.id())));
            }
            shown.add(Widgets.action("Go to the Text", () -> reveal(found.id())));
        }));
        control.setMenu(menu.createContextMenu(control));
        return menu;
    }

    public static List<IAction> questions(NodeFact node) {
        if (node instanceof EventFact event) {
            return List.of(
                    Widgets.action(event.possible() ? "What if this happened?" : "What if this did not happen?",
                            () -> ReasoningView.open().whatIf(event)),
                    Widgets.action(event.possible() ? "Why does this not happen?" : "Why does this happen?",
                            () -> ReasoningView.open().why(event)));
        }
        return List.of(Widgets.action("What if this were otherwise?", () -> ReasoningView.open().whatIf(node)));
    }
}
