package org.loom.ui.sirius.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;
import org.loom.ui.world.WorldState;

/** Story > Open in Sirius. */
public class OpenHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        try {
            WorldState state = CurrentWorld.get().orElseThrow(() -> new BadInputException("Open a world first."));
            // Sirius reads the files, and not the editors.
            if (WorldEditors.save(state)) {
                Sessions.show(Sessions.open(state.root()));
            }
        } catch (BadInputException | CoreException e) {
            LoomUi.refuse("Open in Sirius", e);
        }
        return null;
    }
}
