package org.loom.api.operations;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.history.Saved;
import org.loom.llm.Usage;
import org.loom.writing.Audit;
import org.loom.writing.Round;
import org.loom.writing.SceneBrief;

/**
 * What came of asking for a scene.
 *
 * @param question the request, in the story's words
 * @param prose always a text that was audited whole; null if there is none
 * @param beatSheet in place of prose, when there is no model
 * @param converged whether the prose passed its audit; only then is it saved
 * @param audit of that prose; if there is none, of the last draft
 * @param rounds every draft
 * @param brief the renderer's copy
 * @param saved null if nothing was
 * @param error why there is no scene, why the loop stopped early, or why a scene that passed could not be saved
 */
public record Narration(Kind kind, String question, @Nullable String prose, @Nullable String beatSheet,
        boolean converged, @Nullable Audit audit, List<Round> rounds, SceneBrief brief, @Nullable Saved saved,
        @Nullable String error, Usage usage) {

    /** What was written. */
    public enum Kind { PROSE, BEAT_SHEET, IMPLAUSIBLE }
}
