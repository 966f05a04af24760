package org.loom.writing;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.directive.Brief;
import org.loom.model.Density;
import org.loom.model.Form;
import org.loom.model.Status;
import org.loom.writing.internal.BriefText;

/**
 * All that the renderer is given. It names no event that the reader has not been told by the end of the scene.
 *
 * @param storySoFar the last events told before the scene
 * @param place where a scene with no event is set
 * @param brief the renderer's copy
 * @param subtext what evidence says of the characters, for the prose to imply
 * @param background research, which is not authoritative; may be empty
 */
public record SceneBrief(QueryType queryType, Style style, List<String> storySoFar, List<Player> characters,
        @Nullable String place, Brief brief, List<String> subtext, @Nullable String pov, String note, boolean invent,
        String background) {

    /**
     * How the prose is to read.
     *
     * @param lengthBinds false if neither the world nor the author states a length, so that it is only advice
     */
    public record Style(Form form, long minWords, long maxWords, boolean lengthBinds, Density density, String voice,
            @Nullable String exemplar) {
    }

    /**
     * A character as the scene opens.
     *
     * @param status null if it comes of something that the reader has not been told; so too {@code location}
     * @param beliefs only those that came through events that the reader has been told
     * @param feelings toward the others in the scene, in words
     */
    public record Player(String id, String name, @Nullable Status status, @Nullable String location,
            List<String> beliefs, List<String> feelings) {
    }

    /** The brief as the renderer reads it. */
    public String text() {
        return BriefText.of(this);
    }

    /** The scene's events as a numbered list. It is no prose, and says so. */
    public String beatSheet() {
        return BriefText.beatSheet(this);
    }
}
