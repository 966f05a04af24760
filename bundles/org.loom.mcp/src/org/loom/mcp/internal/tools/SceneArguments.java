package org.loom.mcp.internal.tools;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

import org.loom.api.World;
import org.loom.api.operations.BranchPolicy;
import org.loom.api.operations.SceneRequest;
import org.loom.facts.BadInputException;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.writing.Manner;

/** The parameters that say which scene is meant, and how it is to be written. They are the same in every tool. */
final class SceneArguments {
    static final Param<String> POV = Param.text("pov_entity_id", "Whose eyes it is seen through.");
    static final Param<Boolean> FORCE = Param.flag("force_implausible", "Go on with a what-if that changes nothing.");
    static final Param<BranchPolicy> POLICY = Param.choice("branch_policy", """
            Where it is saved. Default auto: a what-if becomes a shadow version, and the files stay as they are. none \
            saves nothing.""", EnumSet.allOf(BranchPolicy.class));

    private static final Param<String> FROM = Param.point("from_anchor", "The scene's first event, or its index.");
    private static final Param<Integer> PICK = Param.count("pick",
            "With targets: a rank from rank_candidates, or 0 for canon. Default: the best.", 0, Integer.MAX_VALUE);
    private static final Param<Integer> MIN_WORDS = Param.count("min_words", "Default: the world's style.", 1,
            Integer.MAX_VALUE);
    private static final Param<Integer> MAX_WORDS = Param.count("max_words", "Likewise.", 1, Integer.MAX_VALUE);
    private static final Param<Boolean> INVENT = Param.flag("invent",
            "Allow events that the world lacks. They are added to it.");

    static final List<Param<?>> MANNER = List.of(POV, MIN_WORDS, MAX_WORDS, INVENT);
    static final List<Param<?>> ALL = Stream.of(List.<Param<?>>of(ScoreTools.ANCHOR, FROM, ReadingTools.FOCUS),
            CausalTools.BRANCH, List.<Param<?>>of(ScoreTools.TARGETS, PICK), ScoreTools.LIMITS, MANNER, Call.WORLD)
            .flatMap(List::stream).toList();

    private SceneArguments() {
    }

    /** A directive if it has targets, a what-if if it has a branch, and else a scene of canon. */
    static SceneRequest request(Call call, World world) {
        boolean directed = !call.all(ScoreTools.TARGETS).isEmpty();
        if (directed && CausalTools.hasBranch(call)) {
            throw new BadInputException("Give targets or a what-if, not both. With targets, put yours in candidates.");
        } else if (!directed && (call.find(PICK).isPresent()
                || ScoreTools.LIMITS.stream().anyMatch(param -> call.find(param).isPresent()))) {
            throw new BadInputException("pick, entity_ids, unaware, keep_event_ids and candidates need targets.");
        }
        String anchor = call.orNull(ScoreTools.ANCHOR);
        SceneRequest request = directed ? SceneRequest.directive(
                ScoreTools.directive(call, world.story(), call.all(ScoreTools.TARGETS), anchor), call.orNull(PICK))
                : (CausalTools.hasBranch(call) ? SceneRequest.whatIf(CausalTools.request(call))
                        : SceneRequest.observation()).at(anchor);
        return mannered(call, request.from(call.orNull(FROM)).focusing(call.all(ReadingTools.FOCUS)), "");
    }

    static SceneRequest mannered(Call call, SceneRequest request, String note) {
        Integer min = call.orNull(MIN_WORDS);
        Integer max = call.orNull(MAX_WORDS);
        SceneRequest styled = request.in(new Manner(call.orNull(POV), note, min == null ? null : Long.valueOf(min),
                max == null ? null : Long.valueOf(max), call.is(INVENT)));
        return call.is(FORCE) ? styled.forced() : styled;
    }
}
