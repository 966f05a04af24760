package org.loom.writing;

import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Shadow;
import org.loom.directive.Brief;
import org.loom.directive.Director;
import org.loom.directive.Excerpt;
import org.loom.narrative.ScoreSettings;
import org.loom.story.Story;
import org.loom.writing.internal.Briefing;
import org.loom.writing.internal.Windows;

/**
 * One scene to be written or judged, with its secrets. The renderer is given {@link #brief()} alone.
 *
 * @param excerpt of canon or of a branch, whichever the scene belongs to
 * @param auditor the auditor's copy of the brief
 * @param settings for the affective pass
 * @param implausible why the query is not worth a scene; null if it is
 */
public record Assignment(Excerpt excerpt, SceneBrief brief, Brief auditor, ScoreSettings settings,
        @Nullable String implausible) {

    /** A scene of the story as it is. */
    public static Assignment observing(Story story, Framing framing, Manner manner) {
        Excerpt excerpt = Windows.inCanon(story, framing);
        return Briefing.of(QueryType.OBSERVATION, excerpt, excerpt.stage(), manner, Map.of(), framing.scene());
    }

    /** A scene of a branch: by default, the first after it parts from canon. */
    public static Assignment branching(QueryType type, Shadow shadow, @Nullable Long pinned, Framing framing,
            Manner manner) {
        String scene = Windows.sceneOf(shadow, pinned, framing);
        Excerpt excerpt = Windows.inBranch(shadow.story(), scene, framing);
        Assignment made = Briefing.of(type, excerpt, excerpt.stage(), manner, shadow.trace().hiddenDeltas(), scene);
        boolean idle = shadow.trace().events().isEmpty() && shadow.trace().mutations().isEmpty()
                && shadow.differences().isEmpty() && !Windows.differs(shadow, excerpt);
        return new Assignment(excerpt, made.brief(), made.auditor(), made.settings(),
                idle ? "This what-if changes nothing: the branch is the story as it is." : null);
    }

    /** The scene that a director has staged. */
    public static Assignment directed(Director.Staging staging, ScoreSettings settings, Manner manner) {
        Excerpt excerpt = Excerpt.of(staging.branch(), staging.auditor().syuzhetWindow());
        Assignment made = Briefing.of(QueryType.DIRECTIVE, excerpt, staging, manner, Map.of(), null);
        return new Assignment(excerpt, made.brief(), made.auditor(), settings, null);
    }

    /** Canon, or the branch. */
    public Story story() {
        return excerpt.story();
    }

    /** The same, with research for the renderer. */
    public Assignment against(String background) {
        return new Assignment(excerpt, new SceneBrief(brief.queryType(), brief.style(), brief.storySoFar(),
                brief.characters(), brief.place(), brief.brief(), brief.subtext(), brief.pov(), brief.note(),
                brief.invent(), background), auditor, settings, implausible);
    }
}
