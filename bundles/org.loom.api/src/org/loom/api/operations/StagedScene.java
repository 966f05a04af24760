package org.loom.api.operations;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.causal.Shadow;
import org.loom.causal.Wording;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.Director;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.narrative.ScoreAxis;
import org.loom.story.Story;
import org.loom.writing.Assignment;
import org.loom.writing.Framing;
import org.loom.writing.Manner;
import org.loom.writing.QueryType;

/**
 * A request with its query run and its briefs written.
 *
 * @param branched whether the scene's story is other than the world's canon
 * @param question the request in the story's words, for the author
 */
record StagedScene(Assignment assignment, boolean branched, String question) {

    static StagedScene of(World world, SceneRequest request) {
        Story canon = world.story();
        WhatIfRequest whatIf = request.whatIf();
        Directive directive = request.directive();
        if (directive != null) {
            String scene = request.scene();
            Directive anchored = scene == null ? directive : new Directive(directive.targets(),
                    Scoring.anchor(canon, scene, ScoreAxis.SYUZHET), directive.cast(), directive.settings(),
                    directive.proposals(), directive.limits());
            return directed(canon, Directing.of(world, anchored, request.pick()), anchored, request.manner());
        } else if (whatIf == null) {
            return new StagedScene(Assignment.observing(canon, framing(canon, canon, request), request.manner()), false,
                    "The story as it is.");
        }
        WhatIfRun run = WhatIfRun.of(world, whatIf);
        Shadow shadow = run.shadow();
        return new StagedScene(Assignment.branching(run.query().evidence().isEmpty() ? request.type()
                : QueryType.COUNTERFACTUAL, shadow, run.query().time(), framing(canon, shadow.story(), request),
                request.manner()), true, Wording.question(run.query(), shadow.canon()));
    }

    private static StagedScene directed(Story canon, Directing.Directed directed, Directive directive, Manner manner) {
        Direction direction = directed.direction();
        boolean branched = direction.chosen().kind() != Candidate.Kind.CANON;
        return new StagedScene(Assignment.directed(new Director.Staging(branched ? directed.branch() : canon,
                direction.brief(), direction.auditorBrief()), directive.settings(), manner), branched,
                "For " + Names.list(directive.targets().stream().map(target -> target.effect().replace('_', ' ')
                        + " of " + Numbers.text(target.value())).toList(), "and") + ": "
                        + direction.chosen().description().replaceFirst("\\.?$", "."));
    }

    private static Framing framing(Story canon, Story story, SceneRequest request) {
        return new Framing(event(canon, story, request.scene()), event(canon, story, request.from()),
                request.focus().stream().map(name -> story.entity(name).id()).toList());
    }

    /** An index is canon's, as that is the only numbering that the author has seen. */
    private static @Nullable String event(Story canon, Story story, @Nullable String named) {
        if (named == null) {
            return null;
        } else if (!named.matches("[-+]?[0-9.,]+")) {
            return story.event(named).id();
        }
        long index = Scoring.anchor(canon, named, ScoreAxis.SYUZHET);
        List<EventFact> told = canon.told();
        return told.stream().filter(event -> event.told() == index).findFirst().orElseThrow(
                () -> new BadInputException("No event is told at " + index + (told.isEmpty() ? "."
                        : ". The telling runs from " + told.get(0).told() + " to " + told.get(told.size() - 1).told()
                                + "."))).id();
    }

    /** A name for the scene's version. */
    String label() {
        List<EventFact> events = assignment.excerpt().events();
        return events.isEmpty() ? question : assignment.story().name(events.get(events.size() - 1).id());
    }
}
