package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.READS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Auditing;
import org.loom.api.operations.BranchPolicy;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Narration;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scenes;
import org.loom.api.operations.Versions;
import org.loom.api.projects.Project;
import org.loom.history.Saved;
import org.loom.history.Version;
import org.loom.llm.Models;
import org.loom.llm.Usage;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;
import org.loom.writing.Audit;
import org.loom.writing.Claims;

/** Tools with which the agent is the model: it writes the prose and states the claims, and Loom judges them. */
final class SceneTools {
    static final Param<String> PROSE = Param.text("prose", "The text.");

    private static final Param<JsonObject> CLAIMS = Param.object("claims",
            "What the prose says, with quotes, in the schema that get_claim_guide gives.");
    private static final Param<List<Long>> PATH = Param.id("branch_path",
            "The version_row_ids wanted, in order. Default: every version.").list();

    /**
     * A scene, without the brief and the drafts that failed.
     *
     * @param converged whether the prose passed its audit; only then is it saved
     * @param problem why the loop stopped early, or why a scene that passed was not saved
     */
    private record Scene(Narration.Kind kind, String question, boolean implausible,
            @Nullable String implausibilityReason, boolean converged, boolean saved, int rounds,
            @Nullable String problem, @Nullable String prose, @Nullable String beatSheet, @Nullable Audit audit,
            Usage usage) {
    }

    private SceneTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(READS, "get_brief", """
                        Gives the brief from which you can write a scene yourself: what must and must not happen, who
                        must not learn what, and the style. It is a scene of canon; with interventions, of that
                        what-if; with targets, of the change that best reaches them. It needs no model.""")
                        .taking(SceneArguments.ALL).doing(SceneTools::brief),
                Tool.of(READS, "get_claim_guide", """
                        After you have written a scene, tells you how to state what it claims: instructions, a schema
                        and the ids to use. It names secrets, so write first. Pass the arguments of get_brief.""")
                        .taking(PROSE).taking(SceneArguments.ALL).doing(SceneTools::guide),
                Tool.of(REPLACES, "submit_prose", """
                        Judges your prose and claims against the world, with no model. If it passes it is saved as a
                        version; if not, each violation has its quote and feedback, so mend it and submit again. Pass
                        the arguments of get_brief.""")
                        .taking(PROSE.required(), CLAIMS.required(), SceneArguments.POLICY, SceneArguments.FORCE)
                        .taking(SceneArguments.ALL).doing(SceneTools::submit),
                Tool.of(READS, "audit", """
                        Audits any prose, such as the author's own chapter, against the world, and saves nothing. With
                        claims no model is called. Without, the user's model extracts them; if none is set, only the
                        wording is checked and the text cannot pass.""").callingOut()
                        .taking(PROSE.required(), CLAIMS).taking(SceneArguments.ALL).doing(SceneTools::audit),
                Tool.of(READS, "export_prose", "Gives the prose that is kept with the versions, in order.")
                        .taking(PATH, Call.MAX_CHARS).taking(Call.PROJECT).doing(SceneTools::prose));
    }

    /** Stages and saves a scene, as a child of the version that the call names. */
    static Object saving(Call call, BiFunction<Path, World, Narration> work) {
        Project project = call.project();
        Narration done = onVersion(call, project, world -> work.apply(project.root(), world));
        boolean implausible = done.kind() == Narration.Kind.IMPLAUSIBLE;
        Saved saved = done.saved();
        return Results.joined(new Scene(done.kind(), done.question(), implausible, implausible ? done.error() : null,
                done.converged(), saved != null, done.rounds().size(), implausible ? null : done.error(), done.prose(),
                done.beatSheet(), done.audit(), done.usage()),
                saved == null ? new JsonObject() : VersionTools.saved(project, saved));
    }

    /** Work that saves must start from that version's files. Work that saves nothing need only read them. */
    static <T> T onVersion(Call call, Project project, Function<World, T> work) {
        return policy(call) == BranchPolicy.NONE ? work.apply(call.world(project))
                : call.fromVersion(project, () -> work.apply(call.world(project)));
    }

    static BranchPolicy policy(Call call) {
        return call.get(SceneArguments.POLICY, BranchPolicy.AUTO);
    }

    private static Object brief(Call call) {
        World world = call.world();
        return Scenes.brief(world, SceneArguments.request(call, world));
    }

    private static Object guide(Call call) {
        World world = call.world();
        Scenes.ClaimGuide guide = Scenes.claimGuide(world, SceneArguments.request(call, world), call.get(PROSE, ""));
        return Results.joined(guide, Results.named("schema", JsonParser.parseString(guide.schema())));
    }

    private static Object submit(Call call) {
        Claims claims = Auditing.claims(call.get(CLAIMS).toString());
        JsonObject result = Results.joined(saving(call, (root, world) -> Narrating.submit(root, world,
                SceneArguments.request(call, world), call.get(PROSE), claims, policy(call))));
        // The caller has its own prose, and no model was used.
        List.of("prose", "beat_sheet", "usage", "rounds").forEach(result::remove);
        return result;
    }

    private static Object audit(Call call) {
        World world = call.world();
        SceneRequest request = SceneArguments.request(call, world);
        return call.find(CLAIMS).isEmpty()
                ? Auditing.audit(world, request, call.get(PROSE), Models.open(call.monitor()))
                : Auditing.audit(world, request, call.get(PROSE), Auditing.claims(call.get(CLAIMS).toString()));
    }

    private static Object prose(Call call) {
        Project project = call.project();
        Versions versions = project.versions();
        Stream<Integer> numbers = call.all(PATH).isEmpty()
                ? versions.tree().versions().stream().map(Version::version)
                : call.all(PATH).stream().map(id -> VersionTools.numberIn(project, id));
        return Results.named("passages", numbers.map(versions::contents).flatMap(kept -> {
            String prose = kept.notes().prose();
            return prose == null ? Stream.empty() : Stream.of(new Narrating.Told(kept.version().version(),
                    kept.version().worldId(), kept.version().label(), prose));
        }).toList());
    }
}
