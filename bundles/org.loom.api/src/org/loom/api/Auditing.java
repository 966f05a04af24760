package org.loom.api;

import org.loom.llm.Models;
import org.loom.writing.Audit;
import org.loom.writing.Auditor;
import org.loom.writing.Claims;

/**
 * Audits prose, rendered or the author's own, and saves nothing. An observation that names no scene is judged wherever
 * in the telling the events that it shows stand.
 */
public final class Auditing {

    private Auditing() {
    }

    /** With no provider, only the checks that need no model run, and the text does not pass. */
    public static Audit audit(World world, SceneRequest request, String prose, Models models) {
        return auditor(world, request).audit(prose, models);
    }

    /**
     * With claims from the caller, and no model.
     *
     * @throws BadInputException if a quote is not in the prose, or an id is not in the world
     */
    public static Audit audit(World world, SceneRequest request, String prose, Claims claims) {
        return auditor(world, request).audit(prose, claims);
    }

    /** The checks that need no model, alone. */
    public static Audit auditWords(World world, SceneRequest request, String prose) {
        return auditor(world, request).auditWords(prose);
    }

    static Auditor auditor(World world, SceneRequest request) {
        boolean anywhere = request.whatIf() == null && request.directive() == null && request.scene() == null
                && request.from() == null;
        return anywhere ? Auditor.anywhereIn(world.story(), request.manner())
                : Auditor.of(StagedScene.of(world, request).assignment());
    }
}
