package org.loom.api.operations;

import org.loom.api.World;
import org.loom.llm.Models;
import org.loom.llm.Replies;
import org.loom.writing.Assignment;
import org.loom.writing.Audit;
import org.loom.writing.Auditor;
import org.loom.writing.Claims;
import org.loom.writing.QueryType;

/**
 * Audits prose, rendered or the author's own, and saves nothing. Where an observation does not say how far the text
 * reaches, the events that it shows do.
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

    /** @throws BadInputException that says where the JSON departs from the schema */
    public static Claims claims(String json) {
        return Replies.read(json, Claims.class);
    }

    static Auditor auditor(World world, SceneRequest request) {
        boolean chapter = request.type() == QueryType.OBSERVATION && request.from() == null;
        if (chapter && request.scene() == null) {
            return Auditor.anywhereIn(world.story(), request.manner());
        }
        Assignment assignment = StagedScene.of(world, request).assignment();
        return chapter ? Auditor.endingWith(assignment, request.manner()) : Auditor.of(assignment);
    }
}
