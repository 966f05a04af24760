package org.loom.ui.internal.assist;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** Says what a name or a keyword is and, of a character, how they are at that point of the story. */
public final class WorldHover implements ITextHover, ITextHoverExtension {

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Services.ask(viewer.getDocument(), services -> services.hover(offset))
                .<IRegion>map(hover -> new Region(hover.span().offset(), hover.span().length())).orElse(null);
    }

    @Override
    @SuppressWarnings("deprecation")
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        IDocument document = viewer.getDocument();
        return Services.ask(document, services -> services.hover(region.getOffset())).map(hover -> {
            List<String> lines = new ArrayList<>(List.of(hover.title()));
            lines.addAll(hover.lines());
            CurrentWorld.get().filter(state -> Locations.of(document).filter(state::contains).isPresent())
                    .flatMap(WorldState::sound).ifPresent(world -> lines.addAll(StateLines.of(world, hover)));
            return String.join("\n", lines);
        }).orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverControl::new;
    }
}
