package org.loom.ui.views.internal.cursor;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.loom.api.operations.Cursor;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.reasoning.ReasoningView;
import org.loom.ui.views.internal.versions.VersionsView;

/** The commands of the Story menu, which act on the shared focus. */
public final class StoryHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "whatIfNot" -> {
                ReasoningView view = ReasoningView.open();
                Nodes.selected().ifPresent(view::whatIf);
            }
            case "why" -> ReasoningView.open().why(Nodes.selected().orElse(null));
            case "next" -> step(1);
            case "previous" -> step(-1);
            case "leaveBranch" -> SharedFocus.show(Optional.empty());
            default -> VersionsView.open().saveVersion();
        }
        return null;
    }

    private static void step(int events) {
        SharedFocus.get().ifPresent(focus -> SharedFocus.moveTo(
                Cursor.after(focus.canon().told(), focus.cursor().told(focus.canon()) + events)));
    }
}
