package org.loom.directive.internal.moves;

import java.util.ArrayList;
import java.util.List;

import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.internal.Move;
import org.loom.directive.internal.Scene;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.model.Truth;
import org.loom.story.Story;

/** Enumerates the candidates for a scene. */
public final class Moves {
    private Moves() {
    }

    public static List<Move> of(Scene scene) {
        List<Move> moves = new ArrayList<>();
        for (Directive.Proposal proposal : scene.directive().proposals()) {
            WhatIfQuery query = proposal.query();
            moves.add(new Move("proposal:" + (moves.size() + 1), Candidate.Kind.PROPOSAL, proposal.description(), null,
                    new Move.Intervene(query.doing(query.interventions().stream().map(Moves::unforced).toList()))));
        }
        moves.addAll(Roads.of(scene));
        scene.relevant().forEach(event -> moves.add(cut(event, scene.story())));
        if (!scene.targetsOnlyEmotions()) {
            moves.addAll(Disclosures.of(scene));
            moves.addAll(Uses.of(scene));
            moves.addAll(Retellings.of(scene));
        }
        List<Candidate.Kind> kinds = scene.directive().limits().kinds();
        moves.removeIf(move -> move.kind() != Candidate.Kind.PROPOSAL && !kinds.isEmpty()
                && !kinds.contains(move.kind()));
        return moves;
    }

    /** A forced event would pass any gate. */
    private static Intervention unforced(Intervention intervention) {
        return intervention instanceof Intervention.SetEvent set && set.occurs() ? new Intervention.Attempt(set.event())
                : intervention;
    }

    private static Move cut(EventFact event, Story story) {
        Move.Change change = new Move.Intervene(WhatIfQuery.of(new Intervention.SetEvent(event.id(), false)));
        String speaker = event.speech().speaker();
        boolean discloses = event.speech().truth() != Truth.FALSE
                && event.targets().stream().anyMatch(topic -> story.is(topic, NodeKind.EVENT));
        return speaker != null && discloses
                ? new Move("withhold:" + event.id(), Candidate.Kind.WITHHOLD,
                        story.name(speaker) + " keeps silent, in place of " + Move.quoted(event.id(), story),
                        event.id(), change)
                : new Move("prevent:" + event.id(), Candidate.Kind.PREVENT, "Prevent " + Move.quoted(event.id(), story),
                        event.id(), change);
    }
}
