package org.loom.api;

import java.nio.file.Path;

import org.loom.llm.Replies;
import org.loom.story.Story;
import org.loom.writing.Auditor;
import org.loom.writing.Claims;
import org.loom.writing.SceneBrief;

/** What an agent needs to be the model itself. No provider is needed, and nothing is saved. */
public final class Scenes {

    /**
     * How to state what a text claims.
     *
     * @param schema of the claims, as JSON Schema
     * @param catalogue the ids that they may use. It names events that the reader has not been told
     */
    public record ClaimGuide(String instructions, String schema, String catalogue) {
    }

    private Scenes() {
    }

    /** A branch that has been run already, as a world to observe. Save its scenes under the shadow policy. */
    public static World branch(Path root, Story branch) {
        return World.of(root.toString(), WorldFiles.text(branch.facts(), Format.of(root.toString())));
    }

    /** The renderer's copy of the brief. */
    public static SceneBrief brief(World world, SceneRequest request) {
        return StagedScene.of(world, request).assignment().brief();
    }

    /** @param prose may be empty; in a large world it decides which ids the catalogue has room for */
    public static ClaimGuide claimGuide(World world, SceneRequest request, String prose) {
        Auditor auditor = Auditing.auditor(world, request);
        return new ClaimGuide(auditor.prompt(prose).instructions(), Replies.schema(Claims.class),
                auditor.catalogue(prose));
    }
}
