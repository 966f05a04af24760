package org.loom.mcp.internal.tools;

import java.util.List;

import com.google.gson.JsonObject;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.api.operations.Causes;
import org.loom.api.operations.Independences;
import org.loom.api.projects.Project;
import org.loom.causal.Physics;
import org.loom.causal.Sampling;
import org.loom.causal.Wording;
import org.loom.facts.BadInputException;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;

/** Tools that ask "what if?" and "why?". */
final class CausalTools {
    private static final Param<List<String>> DO = Param.texts("interventions", """
            Each KEY=VALUE: EVENT=false, EVENT=true, EVENT.truth_value=false, ENTITY.TRAIT=0.2, ENTITY.status=dead, \
            ENTITY.location=PLACE, ENTITY.relationships.OTHER.AXIS=-0.5, OBJECT.owner=ENTITY, CHANNEL=severed, \
            WORLD_TRAIT=0.1.""");
    private static final Param<List<String>> INSERT = Param.texts("insertions",
            "New events or characters, as .loom declarations.");
    private static final Param<String> NAMED = Param.text("whatif_name", "A whatif block of the world to start from.");
    private static final Param<String> FROM = Param.point("at_time",
            "The fabula time or event from which state is pinned. Default: the start.");
    private static final Param<List<String>> EVIDENCE = Param.texts("evidence_node_ids",
            "Characters or events whose canon is known, for abduction.");
    /** The parameters that describe a branch. */
    static final List<Param<?>> BRANCH = List.of(DO, INSERT, NAMED, FROM, EVIDENCE);

    private static final Param<List<String>> TARGETS = Param.texts("target_node_ids",
            "Nodes you care about. Interventions that cannot reach them are reported.");
    private static final Param<Integer> SAMPLES = Param.count("samples", "For a seeded Monte Carlo run.", 1,
            Sampling.MAX_SAMPLES);
    private static final Param<Boolean> FULL = Param.flag("full",
            "Add every character's final state and the paper's whole CausalPhysicsResult.");
    private static final Param<String> LABEL = Param.text("description", "A label for the version.");
    private static final Param<String> EVENT = Param.text("event_id", "ID for its canon value, or ID=true, ID=false.");
    private static final Param<List<String>> CAUSE = Param.texts("cause_ids", "Events to judge as one cause.");
    private static final Param<Integer> BUDGET = Param.count("budget", "Raise it if complete is false.", 1,
            Integer.MAX_VALUE);
    private static final Param<List<String>> LEFT = Param.texts("left", "Terms: ID, or ID[X=true,W=false].");
    private static final Param<List<String>> RIGHT = Param.texts("right", "Terms, as in left.");
    private static final Param<List<String>> GIVEN = Param.texts("given", "Terms that are known.");
    private static final List<String> BULKY = List.of("final", "sandbox_data", "mutations", "social_mutations",
            "pruned_beliefs", "noisy_or_probabilities");

    private CausalTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(Tool.Impact.READS, "whatif", """
                        Replays the story with something changed: which events are prevented or enabled and why, and
                        how the ending differs. It needs no model and saves nothing.""")
                        .taking(BRANCH).taking(TARGETS, SAMPLES, FULL).taking(Call.WORLD).doing(CausalTools::whatIf),
                Tool.of(Tool.Impact.ADDS, "save_whatif", """
                        Keeps a what-if as a shadow version, which other tools can then read through their version
                        parameter. The files stay as they are, until promote_branch.""")
                        .taking(BRANCH).taking(LABEL).taking(Call.PROJECT).doing(CausalTools::save),
                ReadingTools.reading("why", """
                        Gives the actual causes (Halpern and Pearl) of an event's happening or not happening, as
                        minimal sets of events, or judges one set.""", EVENT.required(), CAUSE, BUDGET)
                        .doing(call -> Causes.of(call.world(), call.get(EVENT), call.all(CAUSE), call.orNull(BUDGET))),
                ReadingTools.reading("independent", "Tests whether two sets of nodes are d-separated, across worlds.",
                        LEFT.required(), RIGHT.required(), GIVEN).doing(call -> Independences.test(call.world(),
                                call.all(LEFT), call.all(RIGHT), call.all(GIVEN), false)));
    }

    static boolean hasBranch(Call call) {
        return !call.all(DO).isEmpty() || !call.all(INSERT).isEmpty() || call.find(NAMED).isPresent();
    }

    static WhatIfRequest request(Call call) {
        if (!hasBranch(call)) {
            throw new BadInputException("Say what is different, as in interventions: [\"SomeEvent=false\"].");
        }
        return new WhatIfRequest(call.orNull(NAMED), call.all(DO), call.all(INSERT), call.orNull(FROM),
                call.all(EVIDENCE), Physics.DEFAULT,
                call.find(SAMPLES).isEmpty() ? null : new Sampling(call.get(SAMPLES), Sampling.DEFAULT_SEED, false),
                new WhatIfRequest.Screening(call.all(TARGETS), false, false));
    }

    private static Object whatIf(Call call) {
        JsonObject result = Results.joined(WhatIfRun.of(call.world(), request(call)).result());
        if (!call.is(FULL)) {
            BULKY.forEach(result::remove);
            if (result.get("without_evidence") instanceof JsonObject plain) {
                BULKY.forEach(plain::remove);
            }
        }
        return result;
    }

    private static Object save(Call call) {
        Project project = call.project();
        World world = call.world(project);
        WhatIfRun run = WhatIfRun.of(world, request(call));
        Saved saved = project.versions().keep(run.shadow(), Notes.of("whatif", call.get(LABEL, ""))
                .withQuery(Wording.question(run.query(), run.shadow().story())));
        return Results.joined(VersionTools.saved(project, saved), Results.named("prevented", run.shadow().prevented()),
                Results.named("enabled", run.shadow().enabled()));
    }
}
