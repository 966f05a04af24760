package org.loom.cli.internal.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.World;
import org.loom.api.operations.Directing;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scoring;
import org.loom.api.operations.Tuning;
import org.loom.causal.Physics;
import org.loom.cli.internal.causal.BranchOptions;
import org.loom.directive.Directive;
import org.loom.facts.BadInputException;
import org.loom.narrative.ScoreAxis;
import org.loom.story.Story;
import org.loom.writing.Manner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which scene is meant, and how it is to read. */
final class SceneOptions {
    private static final Pattern WORDS = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    @Option(names = "--scene", paramLabel = "S", description = "The scene's last event, or its telling index.")
    private @Nullable String scene;

    @Option(names = "--from", paramLabel = "S", description = "Its first event, if it has several. "
            + "With --target: change nothing that is told before this.")
    private @Nullable String from;

    @Option(names = "--focus", paramLabel = "ID", description = "A character who is in the scene.")
    private List<String> focus = new ArrayList<>();

    @Mixin
    private BranchOptions branch = new BranchOptions();

    @Option(names = "--target", paramLabel = "EFFECT=VALUE", description = "Direct the scene toward a score.")
    private List<String> targets = new ArrayList<>();

    @Option(names = "--unaware", paramLabel = "ID[:EVENT]", description = "With --target: who must stay in the dark.")
    private List<String> unaware = new ArrayList<>();

    @Option(names = "--pick", paramLabel = "RANK",
            description = "With --target: the candidate, as loom direct ranks them; 0 for the story as it is.")
    private @Nullable Integer pick;

    @Option(names = "--words", paramLabel = "MIN-MAX", description = "The length, in place of the style's.")
    private @Nullable String words;

    @Option(names = "--invent", description = "Let the prose add events of its own.")
    private boolean invent;

    /** Whether the options state a query of their own. */
    boolean hasQuery() {
        return !branch.isEmpty() || !targets.isEmpty();
    }

    SceneRequest request(World world) {
        WhatIfRequest whatIf = branch.request(Physics.DEFAULT, null, WhatIfRequest.Screening.NONE);
        if (targets.isEmpty() && (pick != null || !unaware.isEmpty())) {
            throw new BadInputException("--pick and --unaware belong to a directive. Add a --target.");
        } else if (branch.isEmpty() && (whatIf.at() != null || !whatIf.evidence().isEmpty())) {
            throw new BadInputException("--at and --evidence belong to a what-if. To choose the scene, use --scene.");
        } else if (targets.isEmpty()) {
            return branch.isEmpty() ? SceneRequest.observation() : SceneRequest.whatIf(whatIf);
        }
        String at = scene;
        String start = from;
        if (at == null || !branch.isEmpty()) {
            throw new BadInputException(at == null ? "A --target needs its --scene."
                    : "A scene has either a what-if or a --target, and not both.");
        }
        Story story = world.story();
        return SceneRequest.directive(new Directive(targets.stream().map(Directing::target).toList(),
                Scoring.anchor(story, at, ScoreAxis.SYUZHET), focus, Tuning.read(null, System.getenv()), List.of(),
                new Directive.Limits(unaware.stream().map(text -> Directing.ignorance(story, text)).toList(), List.of(),
                        List.of(), start == null ? null
                                : Long.valueOf(Scoring.anchor(story, start, ScoreAxis.SYUZHET)))),
                pick);
    }

    /** The request, framed by those of these options that are given. */
    SceneRequest frame(SceneRequest request, @Nullable String pov, String note) {
        Manner manner = new Manner(pov, note, null, null, invent);
        String length = words;
        if (length != null) {
            Matcher bounds = WORDS.matcher(length);
            if (!bounds.matches()) {
                throw new BadInputException("--words takes two numbers, such as 300-600, not " + length + ".");
            }
            manner = manner.words(Long.parseLong(bounds.group(1)), Long.parseLong(bounds.group(2)));
        }
        return request.at(scene == null ? request.scene() : scene).from(from)
                .focusing(focus.isEmpty() ? request.focus() : focus).in(manner);
    }
}
