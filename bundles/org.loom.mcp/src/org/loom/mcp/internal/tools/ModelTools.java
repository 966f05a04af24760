package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.READS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.loom.api.World;
import org.loom.api.operations.Asking;
import org.loom.api.operations.Directing;
import org.loom.api.operations.Evaluating;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Narration;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scenes;
import org.loom.continuity.Point;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.inquiry.Query;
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
    private static final Param<String> QUESTION = Param.text("question", "About the world, in plain language.");
    private static final String WITH_PROOF = "interrogate";
    private static final Param<String> ASKING = Param.word("mode", "Default general. interrogate must cite nodes.",
            List.of("general", WITH_PROOF));
    private static final Param<String> INSTRUCTION = Param.text("instruction", "The scene wanted, in plain language.");
    private static final Map<String, Query.Type> MODES = Map.of("observe", Query.Type.OBSERVATION, "intervene",
            Query.Type.INTERVENTION, "counterfactual", Query.Type.COUNTERFACTUAL, "directive", Query.Type.DIRECTIVE);
    private static final Param<String> MODE = Param.word("mode", "Default: the model decides.",
            MODES.keySet().stream().sorted().toList());
    private static final Param<String> SPEAKER = Param.text("speaker_id", "A note to the writer: who speaks.");
    private static final Param<List<String>> ADDRESSEES = Param.texts("addressee_ids", "Likewise: to whom.");
    private static final Param<String> CHANNEL = Param.text("via_channel_id", "Likewise: over which channel.");
    private static final double STRONG = 0.8;

    private ModelTools() {
    }

    static List<Tool> all() {
        return List.of(
                ReadingTools.reading("ask", """
                        Has the user's model answer a question from the graph, citing nodes. It saves nothing. inspect,
                        knows and why give exact answers with no model.""", QUESTION.required(), ASKING,
                        ReadingTools.POV).callingOut().doing(call -> Asking.ask(call.world(), call.get(QUESTION),
                                call.orNull(ReadingTools.POV), WITH_PROOF.equals(call.orNull(ASKING)), models(call))),
                Tool.of(REPLACES, "narrate", """
                        Has the user's model turn a plain request into a query and write its scene, which is audited,
                        and saved if it passes. To write it yourself, with no model, use get_brief.""").callingOut()
                        .taking(INSTRUCTION.required(), MODE, SPEAKER, ADDRESSEES, CHANNEL, SKIP_AUDIT,
                                SceneArguments.FORCE, SceneArguments.POLICY).taking(SceneArguments.MANNER)
                        .taking(Call.WORLD).doing(ModelTools::narrate),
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

    private static Narration narrate(Call call, Path root, World world, SceneRequest request, Models models) {
        return Narrating.narrate(root, world, request, SceneTools.policy(call),
                call.is(SKIP_AUDIT) ? 1 : Renderer.ROUNDS, models);
    }

    private static Object narrate(Call call) {
        Models models = models(call);
        return SceneTools.saving(call, (root, world) -> {
            String note = speech(call, world.story());
            SceneRequest request = Scenes.request(world, call.get(INSTRUCTION), call.find(MODE).map(MODES::get),
                    models);
            return narrate(call, root, world, SceneArguments.mannered(call, request, note), models);
        });
    }

    private static String speech(Call call, Story story) {
        List<String> hearers = call.all(ADDRESSEES).stream().map(id -> story.name(story.entity(id).id())).toList();
        return (call.find(SPEAKER).map(id -> "The speaker is " + story.name(story.entity(id).id()) + ". ").orElse("")
                + (hearers.isEmpty() ? "" : "The words are addressed to " + Names.list(hearers, "and") + ". ")
                + call.find(CHANNEL).map(id -> "They pass over " + story.name(story.channel(id).id()) + ".").orElse(""))
                .strip();
    }

    private static Object direct(Call call) {
        return SceneTools.saving(call, (root, world) -> {
            Story story = world.story();
            Optional<String> anchor = call.find(ScoreTools.ANCHOR)
                    .or(() -> call.find(TIME).map(time -> String.valueOf(Point.atTime(story, time).told())))
                    .or(() -> call.find(AFTER));
            return narrate(call, root, world, SceneArguments.mannered(call, SceneRequest.directive(ScoreTools.directive(
                    call, story, List.of(target(call)), anchor.isEmpty() ? null : anchor.get()), null), ""),
                    models(call));
        });
    }
}
