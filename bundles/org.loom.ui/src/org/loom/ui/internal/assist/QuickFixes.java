package org.loom.ui.internal.assist;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.loom.api.World;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.QuickFix;
import org.loom.dsl.ide.WorldEditor;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Finding;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.build.ProblemMarkers;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** Offers the language's fixes for a marker, in the editor and in the Problems view. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    /** Any lesser finding can be waived. */
    private static final Set<String> MENDABLE_ERRORS =
            Set.of("syntax", "unknown-reference", "wrong-kind", "missing-include", "duplicate-include");

    private record Resolution(QuickFix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            try {
                TextEdits.apply(fix.edits());
            } catch (BadInputException e) {
                LoomUi.refuse("Quick Fix", e);
            }
        }
    }

    /** Asked for every marker that is drawn, so it cannot afford to look for the fixes. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        return MarkerUtilities.getCharStart(marker) >= 0
                && (MarkerUtilities.getSeverity(marker) != IMarker.SEVERITY_ERROR
                        || MENDABLE_ERRORS.contains(marker.getAttribute(ProblemMarkers.CODE, "")));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        Path root = ProblemMarkers.rootOf(marker);
        try {
            return finding(marker, root).stream()
                    .flatMap(finding -> WorldEditor.open(root, root, Buffers.now()).fixes(finding).stream())
                    .map(Resolution::new).toArray(IMarkerResolution[]::new);
        } catch (BadInputException rootIsGone) {
            return new IMarkerResolution[0];
        }
    }

    private static Optional<Finding> finding(IMarker marker, Path root) {
        Buffers buffers = Buffers.now();
        List<Finding> findings = CurrentWorld.get()
                .filter(state -> state.root().equals(root) && buffers.agreeWith(state.world().reading().sources()))
                .map(WorldState::findings)
                .orElseGet(() -> World.of(LoomFiles.read(root.toString(), buffers.read(root), buffers)).check());
        Optional<Path> file = Locations.of(marker.getResource());
        int offset = MarkerUtilities.getCharStart(marker);
        return findings.stream()
                .filter(finding -> ProblemMarkers.messageOf(finding).equals(MarkerUtilities.getMessage(marker))
                        && file.equals(Optional.of(Locations.of(finding.origin().source()))))
                .min(Comparator.comparingInt(finding -> Math.abs(finding.origin().offset() - offset)));
    }
}
