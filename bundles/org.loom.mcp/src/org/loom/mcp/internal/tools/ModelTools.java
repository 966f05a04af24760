package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.READS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.loom.api.Directing;
import org.loom.api.Evaluating;
import org.loom.api.Narrating;
import org.loom.api.Narration;
import org.loom.api.SceneRequest;
import org.loom.api.World;
import org.loom.continuity.Point;
import org.loom.facts.Numbers;
import org.loom.llm.Models;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Tool;
import org.loom.narrative.Effect;
import org.loom.story.Story;
import org.loom.writing.Renderer;

/** Tools that call the user's own language model. With none set, nothing is sent anywhere. */
final class ModelTools {
    private static final List<String> EFFECTS = Stream.of(Effect.values()).map(Effect::key).toList();
    private static final Param<String> EFFECT = Param.word("target_effect", "What the reader is to feel.", EFFECTS);
    private static final Param<Double> INTENSITY = Param.fraction("intensity", "The score wanted. Default 0.8.");
    private static final Param<Long> TIME = Param.id("temporal_anchor", "Or the scene's fabula time.");
    private static final Param<String> AFTER = Param.text("anchor_after_event_id", "Or the scene's event.");
    private static final Param<Boolean> SKIP_AUDIT = Param.flag("skip_audit",
            "True: write one draft and no rewrite. It is audited all the same, and saved only if it passes.");
    private static final double STRONG = 0.8;

    private ModelTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(REPLACES, "direct", """
                        Has the user's model write a scene aimed at one effect, audits it, and saves it if it passes.
                        With no model it returns a beat sheet. To write it yourself, use get_brief with targets.""")
                        .callingOut().taking(EFFECT.required(), INTENSITY, ScoreTools.ANCHOR, TIME, AFTER, SKIP_AUDIT,
                                SceneArguments.FORCE, SceneArguments.POLICY).taking(ScoreTools.LIMITS)
                        .taking(SceneArguments.MANNER).taking(Call.WORLD).doing(ModelTools::direct),
                Tool.of(READS, "evaluate", """
                        Gives the whole-story scorecard: causal soundness, foreshadowing and the course of the reader's
                        feelings. The measures need no model; with one, its review is added.""").callingOut()
                        .taking(ReadingTools.FOCUS, EFFECT, INTENSITY).taking(Call.WORLD)
                        .doing(call -> Evaluating.evaluate(call.project().root(), call.world(),
                                call.all(ReadingTools.FOCUS),
                                call.find(EFFECT).isEmpty() ? List.of() : List.of(Directing.target(target(call))),
                                models(call))));
    }

    private static Models models(Call call) {
        return Models.open(call.monitor());
    }

    private static String target(Call call) {
        return call.get(EFFECT) + "=" + Numbers.text(call.get(INTENSITY, STRONG));
    }

    private static Narration narrate(Call call, Path root, World world, SceneRequest request) {
        return Narrating.narrate(root, world, request, SceneTools.policy(call),
                call.is(SKIP_AUDIT) ? 1 : Renderer.ROUNDS, models(call));
    }

    private static Object direct(Call call) {
        return SceneTools.saving(call, (root, world) -> {
            Story story = world.story();
            Optional<String> anchor = call.find(ScoreTools.ANCHOR)
                    .or(() -> call.find(TIME).map(time -> String.valueOf(Point.atTime(story, time).told())))
                    .or(() -> call.find(AFTER));
            return narrate(call, root, world, SceneArguments.mannered(call, SceneRequest.directive(ScoreTools.directive(
                    call, story, List.of(target(call)), anchor.isEmpty() ? null : anchor.get()), null), ""));
        });
    }
}
