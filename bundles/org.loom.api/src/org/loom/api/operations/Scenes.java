package org.loom.api.operations;

import java.nio.file.Path;
import java.util.Optional;

import org.loom.api.World;
import org.loom.directive.Directive;
import org.loom.directive.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.inquiry.Parsed;
import org.loom.inquiry.Query;
import org.loom.llm.Models;
import org.loom.llm.Replies;
import org.loom.story.Story;
import org.loom.writing.Auditor;
import org.loom.writing.Claims;
import org.loom.writing.SceneBrief;

/** Requests for scenes, and what an agent needs to be the model itself. Nothing is saved. */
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

    /**
     * A request in plain language. This alone needs a model.
     *
     * @param mode the type of query, if the user has chosen it
     * @throws BadInputException also if the words ask for something other than a scene
     */
    public static SceneRequest request(World world, String words, Optional<Query.Type> mode, Models models) {
        return request(world, Queries.parse(world, words, mode, models));
    }

    /** @throws BadInputException if the query asks for something other than a scene */
    public static SceneRequest request(World world, Parsed parsed) {
        Query query = parsed.query();
        SceneRequest request;
        if (query instanceof Query.Observation look) {
            request = SceneRequest.observation().at(look.scene()).focusing(look.focusEntityIds());
        } else if (query instanceof Query.Intervention now) {
            request = SceneRequest.whatIf(Queries.whatIf(query).orElseThrow()).at(now.scene())
                    .focusing(now.focusEntityIds());
        } else if (query instanceof Query.Counterfactual past) {
            request = SceneRequest.counterfactual(Queries.whatIf(query).orElseThrow()).at(past.scene())
                    .focusing(past.focusEntityIds());
        } else if (query instanceof Query.Directive aim) {
            long last = world.story().told().stream().mapToLong(EventFact::told).max().orElse(0);
            request = SceneRequest.directive(Directive.of(last, new Target(aim.targetEffect(), aim.intensity(), 1))
                    .forCast(aim.targetEntityIds()), null).at(aim.scene());
        } else {
            throw new BadInputException("This was read as \"" + parsed.summary() + "\", which asks for no scene. Use "
                    + (query instanceof Query.ManualEdit ? "write." : query instanceof Query.Evaluate ? "evaluate."
                            : "ask."));
        }
        return request.asked(parsed.originalQuery());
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
