package org.loom.mcp.internal.tools;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Directing;
import org.loom.api.operations.Direction;
import org.loom.api.operations.ScoreSheet;
import org.loom.api.operations.Scoring;
import org.loom.api.operations.Tuning;
import org.loom.api.reading.Tension;
import org.loom.directive.Brief;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.Rejection;
import org.loom.facts.EventFact;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;
import org.loom.story.Story;

/** Tools for what the reader feels, and for what would change it. */
final class ScoreTools {
    static final Param<List<String>> CAST = Param.texts("entity_ids",
            "The characters whom the reader follows. Default: the six most involved.");
    static final Param<String> ANCHOR = Param.point("syuzhet_anchor",
            "The scene: a telling index, or an event's id. Default: the last.");
    static final Param<List<String>> TARGETS = Param.texts("targets", "Each EFFECT=VALUE, from 0 to 1, as in "
            + "suspense=0.6. Effects: "
            + String.join(", ", Stream.of(Effect.values()).map(Effect::key).toList()) + ".");

    private static final Param<List<String>> UNAWARE = Param.texts("unaware",
            "Each CHARACTER, who must learn nothing new, or CHARACTER:EVENT, who must not know of it.");
    private static final Param<List<String>> KEEP = Param.texts("keep_event_ids", "Events that must still happen.");
    private static final Param<List<String>> PROPOSALS = Param.texts("candidates",
            "Your own candidates, each whatif interventions with ; between them.");
    /** The parameters that bound a directive. */
    static final List<Param<?>> LIMITS = List.of(CAST, UNAWARE, KEEP, PROPOSALS);

    private static final Param<String> VECTOR = Param.text("target_vector_id",
            "Also give ENTITY.traits.NAME, ENTITY.relationships.OTHER.AXIS or ENTITY.beliefs.TARGET.");
    private static final Param<String> POV = Param.text("pov_entity_id", "Show only this character's mind.");
    private static final Param<List<String>> EFFECTS = Param.texts("effects", "The scores wanted. Default: all.");
    private static final Param<List<String>> ANCHORS = Param.point("anchors",
            "Telling indices or events' ids. Default: every told event.").list();
    private static final Param<Integer> LIMIT = Param.count("limit", "Of each list. Default 10.", 1, Integer.MAX_VALUE);
    private static final int SHOWN = 10;

    /** @param bestPick the rank, from 1, of the best candidate; 0 if none improves on canon */
    private record Ranked(long syuzhetAnchor, Brief.Mention scene, List<String> cast, Candidate canon, int bestPick,
            int totalCandidates, List<Candidate> candidates, int totalRejected, List<Rejection> rejected) {
    }

    private ScoreTools() {
    }

    static List<Tool> all() {
        return List.of(
                ReadingTools.reading("compute_tension", """
                        Scores mystery, dramatic irony, suspense, surprise and six emotions at one point of the
                        telling, with the reasons, the main threats, false beliefs and hidden channels.""",
                        CAST, ANCHOR, VECTOR, POV).doing(call -> Tension.of(call.world(), query(call),
                                call.orNull(ANCHOR), call.orNull(VECTOR), call.orNull(POV))),
                ReadingTools.reading("score", "Gives the same scores as curves over the whole telling.", EFFECTS,
                        ANCHORS, CAST).doing(ScoreTools::score),
                Tool.of(Tool.Impact.READS, "rank_candidates", """
                        Ranks the plausible changes that bring a scene nearer to an effect, and says why others are
                        impossible. It needs no model and saves nothing. Pass the same arguments and a rank to
                        get_brief.""").taking(TARGETS.required(), ANCHOR, LIMIT).taking(LIMITS).taking(Call.WORLD)
                        .doing(ScoreTools::rank));
    }

    /** @param at a telling index or an event; null for the last that is told */
    static Directive directive(Call call, Story story, List<String> targets, @Nullable String at) {
        long anchor = at != null ? Scoring.anchor(story, at, ScoreAxis.SYUZHET)
                : story.told().stream().mapToLong(EventFact::told).max().orElse(0);
        return new Directive(targets.stream().map(Directing::target).toList(), anchor, call.all(CAST), settings(),
                call.all(PROPOSALS).stream().map(text -> Directing.proposal(story, text, anchor)).toList(),
                new Directive.Limits(call.all(UNAWARE).stream().map(text -> Directing.ignorance(story, text)).toList(),
                        call.all(KEEP), List.of(), null));
    }

    private static ScoreSettings settings() {
        return Tuning.read(null, System.getenv());
    }

    private static ScoreQuery query(Call call) {
        return ScoreQuery.ALL.forCast(call.all(CAST)).with(settings());
    }

    private static Object score(Call call) {
        World world = call.world();
        ScoreSheet sheet = Scoring.of(world, query(call).only(call.all(EFFECTS)).at(call.all(ANCHORS).stream()
                .map(at -> Scoring.anchor(world.story(), at, ScoreAxis.SYUZHET)).toList())).sheet();
        return Results.joined(Results.named("cast", sheet.cast()), Results.named("anchors", sheet.anchors()));
    }

    private static Object rank(Call call) {
        World world = call.world();
        Direction all = Directing.of(world, directive(call, world.story(), call.all(TARGETS), call.orNull(ANCHOR)),
                null).direction();
        int limit = call.get(LIMIT, SHOWN);
        return new Ranked(all.anchor(), all.scene(), all.cast(), all.canon(),
                all.candidates().indexOf(all.chosen()) + 1, all.candidates().size(),
                all.candidates().stream().limit(limit).toList(), all.rejected().size(),
                all.rejected().stream().limit(limit).toList());
    }
}
