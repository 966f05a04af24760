package org.loom.api.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.loom.api.WhatIfRequest;
import org.loom.api.World;
import org.loom.api.operations.Asking;
import org.loom.api.operations.Evaluating;
import org.loom.api.operations.Fork;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Narration;
import org.loom.api.operations.Queries;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scenes;
import org.loom.directive.Brief;
import org.loom.inquiry.Parsed;
import org.loom.inquiry.Query;
import org.loom.inquiry.Reasoned;
import org.loom.llm.Models;

/**
 * What a request in plain language comes to. Nothing has been written or saved: a scene or a passage is only offered.
 *
 * @param understood the query in one line, for the user to check
 * @param branch of a what-if
 * @param scene that can be written for an observation, a what-if or a directive
 * @param passage the user's own prose, which can be merged
 */
public record Response(String understood, Sheet sheet, Optional<Fork> branch, Optional<SceneRequest> scene,
        Optional<Query.ManualEdit> passage) {

    /** @param forced the type, if the user has chosen it */
    public static Response to(Path root, World world, String words, Optional<Query.Type> forced, Models models) {
        Parsed parsed = Queries.parse(world, words, forced, models);
        Query query = parsed.query();
        Optional<WhatIfRequest> whatIf = Queries.whatIf(query);
        if (whatIf.isPresent()) {
            Question.Answer answer = new WhatIfQuestion(whatIf.get()).ask(world);
            return new Response(parsed.summary(), answer.sheet(), answer.branch(),
                    Optional.of(Scenes.request(world, parsed)), Optional.empty());
        } else if (query instanceof Query.Observation || query instanceof Query.Directive) {
            SceneRequest scene = Scenes.request(world, parsed);
            return new Response(parsed.summary(), outline(Narrating.beatSheet(world, scene)), Optional.empty(),
                    Optional.of(scene), Optional.empty());
        } else if (query instanceof Query.ManualEdit edit) {
            String after = edit.after();
            return new Response(parsed.summary(), Sheet.titled("Your passage, to go "
                    + (after == null ? "at the end" : "after " + Words.quoted(world.story().name(after))))
                    .saying(edit.editedProse()), Optional.empty(), Optional.empty(), Optional.of(edit));
        }
        return new Response(parsed.summary(), query instanceof Query.Evaluate card
                ? ScorecardSheet.of(world, Evaluating.evaluate(root, world, card.focusEntityIds(), List.of(), models))
                : answer(words, Asking.ask(world, words, null, query instanceof Query.Interrogate, models)),
                Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static Sheet outline(Narration narration) {
        Brief brief = narration.brief().brief();
        return Sheet.titled(narration.question()).saying(Objects.toString(narration.error(), ""))
                .with("The scene", brief.mustEvents().stream()
                        .map(beat -> Line.of(beat.event().text(), "", beat.event().id())))
                .with("Its brief", brief.constraints().stream().map(constraint -> Line.of(constraint.instruction())));
    }

    private static Sheet answer(String question, Reasoned reasoned) {
        return Sheet.titled(question).saying(reasoned.answer())
                .with("It cites", reasoned.evidence().stream().map(node -> Line.of(node.label(), "", node.id())))
                .with("Caveats", reasoned.caveats().stream().map(Line::of))
                .with("This is a model's answer", Stream.of(Line.of("Its own confidence is "
                        + Math.round(reasoned.confidence() * 100) + "%. Used " + reasoned.usage().words() + ".")));
    }
}
