package org.loom.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.llm.Doc;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Range;
import org.loom.llm.Role;
import org.loom.story.Story;

/** Answers a question from the graph. */
public final class Answerer {

    /** A character, and the events that they know of. */
    public record Viewpoint(String character, Set<String> events) {
    }

    private record Claim(@Doc("False if the world does not settle the question") boolean answerable, String answer,
            @Range double confidence, List<String> caveats, List<String> evidenceNodeIds) {
    }

    private Answerer() {
    }

    /** @param requireProof whether an answer that cites nothing is refused */
    public static Reasoned answer(Story story, String question, Optional<Viewpoint> view, boolean requireProof,
            Models models) {
        if (question.isBlank()) {
            throw new BadInputException("The question is empty.");
        }
        Digest digest = Digest.of(new NodeLines(story, view), question);
        Claim claim = models.structured(Role.QUERY, Prompt.of(Answerer.class, "answer").with("world", digest.text())
                .with("viewpoint", view.map(Viewpoint::character).orElse("")).with("question", question), Claim.class,
                reply -> objections(reply, digest, requireProof));
        List<String> ids = claim.evidenceNodeIds().stream().distinct().toList();
        List<String> caveats = new ArrayList<>(claim.caveats());
        if (!claim.answerable() || ids.isEmpty()) {
            caveats.add(claim.answerable() ? "The answer cites nothing." : "The world does not settle this.");
        }
        if (digest.omitted() > 0) {
            caveats.add("The world is large: " + digest.omitted() + " nodes were not shown to the model.");
        }
        return new Reasoned(claim.answer(), claim.confidence(), caveats, ids, ids.stream().map(story::resolve)
                .map(node -> new Reasoned.Cited(node.id(), node.family(), node.label())).toList(), models.usage());
    }

    private static List<String> objections(Claim claim, Digest digest, boolean requireProof) {
        if (claim.answer().isBlank()) {
            return List.of("The answer is empty.");
        } else if (requireProof && claim.answerable() && claim.evidenceNodeIds().isEmpty()) {
            return List.of("The answer must cite the nodes that prove it.");
        }
        return claim.evidenceNodeIds().stream().filter(id -> !digest.shown().contains(id)).map(id -> Names.string(id)
                + " is not an id of the world." + Names.suggestion(id, new TreeSet<>(digest.shown()))).toList();
    }
}
