package org.loom.ui.writing.internal;

import java.util.Optional;
import java.util.stream.Collectors;

import org.loom.api.World;
import org.loom.api.operations.Auditing;
import org.loom.api.operations.Authoring;
import org.loom.api.operations.BranchPolicy;
import org.loom.api.operations.Fork;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Narration;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scenes;
import org.loom.facts.NodeKind;
import org.loom.llm.Models;
import org.loom.ui.views.focus.Focus;
import org.loom.writing.Audit;
import org.loom.writing.Renderer;

/**
 * The scene that the shared focus points at, and the operations on it. Call them off the UI thread.
 *
 * @param asked a scene that was asked for in plain language, which stands in for the cursor's
 */
record Stage(Focus focus, Optional<SceneRequest> asked) {

    /** "Scene: Oda signs", and the branch. */
    String words() {
        String scene = scene();
        String branch = focus.branch().isEmpty() ? "" : "\nBranch: " + focus.fork().orElseThrow().title();
        return aimed().map(request -> "Scene, as asked: " + request.query()).orElseGet(() -> scene == null
                ? "Scene: the last. Move the cursor to choose another." : "Scene: " + focus.story().name(scene))
                + branch;
    }

    Narration beats() {
        return Narrating.beatSheet(setting(), request());
    }

    Narration narrate(Models models) {
        return Narrating.narrate(focus.root(), setting(), request(), policy(), Renderer.ROUNDS, models);
    }

    Audit audit(String prose, Models models) {
        return Auditing.audit(setting(), request(), prose, models);
    }

    Authoring.Written merge(String prose, Models models) {
        return Authoring.write(focus.root(), world(), prose, scene(), "", policy(), models);
    }

    /** The prose of the versions that lead to the active one. */
    String soFar() {
        return Narrating.prose(focus.root(), null).stream().map(Narrating.Told::prose)
                .collect(Collectors.joining("\n\n"));
    }

    private String scene() {
        String event = focus.cursor().event();
        return focus.story().is(event, NodeKind.EVENT) ? event : null;
    }

    private World world() {
        return focus.branch().map(branch -> Scenes.branch(focus.root(), branch)).orElse(focus.world());
    }

    /** A stated request runs its own query on canon. Any other observes the branch that is shown. */
    private World setting() {
        return aimed().isPresent() ? focus.world() : world();
    }

    /** What was asked in words; or by a directive, for as long as the cursor names no other scene. */
    private Optional<SceneRequest> aimed() {
        return asked.or(() -> focus.fork().flatMap(Fork::scene)
                .filter(request -> scene() == null || scene().equals(request.scene())));
    }

    private SceneRequest request() {
        return aimed().orElseGet(() -> SceneRequest.observation().at(scene())
                .asked(focus.branch().isEmpty() ? null : focus.fork().orElseThrow().title()));
    }

    private BranchPolicy policy() {
        return focus.branch().isEmpty() ? BranchPolicy.AUTO : BranchPolicy.SHADOW;
    }
}
