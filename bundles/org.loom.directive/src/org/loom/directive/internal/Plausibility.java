package org.loom.directive.internal;

import java.util.List;
import java.util.Optional;

import org.loom.causal.Block;
import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.continuity.Awareness;
import org.loom.continuity.Knowledge;
import org.loom.directive.Candidate;
import org.loom.directive.Rejection.Reason;
import org.loom.directive.internal.moves.Roads;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** The paper's plausibility gate: what the world itself has against a move. */
final class Plausibility {
    private Plausibility() {
    }

    static Optional<Objection> objection(Outcome outcome, Scene scene) {
        for (String id : outcome.attempted()) {
            EventFact event = outcome.story().event(id);
            Optional<Objection> objection = !outcome.occurs(id) ? unmetNeed(id, outcome)
                    : missingCause(event, outcome, scene).or(() -> absorbed(event, outcome));
            if (objection.isPresent()) {
                return objection;
            }
        }
        Move.Change change = outcome.move().change();
        if (change instanceof Move.Insert insert) {
            return unheard(insert.event(), scene.story());
        } else if (change instanceof Move.Intervene intervene) {
            return unreachable(intervene.query(), outcome, scene.story());
        }
        return change instanceof Move.Retell retell && outcome.move().kind() == Candidate.Kind.REVEAL_LATER
                ? leaked(retell.event(), outcome) : Optional.empty();
    }

    private static Optional<Objection> unmetNeed(String event, Outcome outcome) {
        return outcome.blocked().stream().filter(block -> block.nodeId().equals(event)).findFirst()
                .map(block -> new Objection(block.reason() == Block.Reason.SPATIAL ? Reason.SPATIAL : Reason.AFFORDANCE,
                        block.because()))
                .or(() -> outcome.changes().stream().filter(change -> change.event().equals(event)).findFirst()
                        .map(change -> new Objection(Reason.AFFORDANCE, change.because())));
    }

    /** An attempt takes the event's condition as met, but the event cannot do without the causes that it names. */
    private static Optional<Objection> missingCause(EventFact event, Outcome outcome, Scene scene) {
        Story story = scene.story().find(event.id()).isPresent() ? scene.story() : outcome.story();
        return Roads.required(story.event(event.id()), story).stream().filter(cause -> !outcome.occurs(cause))
                .findFirst().map(cause -> new Objection(Reason.MISSING_CAUSE,
                        "it needs " + Move.quoted(cause, story) + ", which would not happen"));
    }

    private static Optional<Objection> absorbed(EventFact event, Outcome outcome) {
        List<Block> blocks = outcome.blocked().stream().filter(block -> block.reason() == Block.Reason.INERTIA)
                .toList();
        List<EdgeFact> effects = outcome.story().edgesFrom(event.id());
        boolean nothingElse = outcome.changes().size() == 1 && !outcome.movesAnything() && !effects.isEmpty()
                && effects.stream().allMatch(edge -> edge.delta() != null);
        return nothingElse && !blocks.isEmpty() ? Objection.of(Reason.INERTIA, resisted(blocks.get(0), outcome.story()))
                : Optional.empty();
    }

    static String resisted(Block block, Story story) {
        return story.name(block.nodeId()) + "'s " + block.trait() + " does not move, as " + block.because();
    }

    private static Optional<Objection> unheard(EventFact event, Story story) {
        String channel = event.speech().channel();
        return channel == null ? Optional.empty() : event.speech().addressees().stream()
                .filter(hearer -> story.channel(channel).intelligibilityFor(hearer) < ChannelFact.UNDERSTOOD)
                .findFirst().map(hearer -> new Objection(Reason.AFFORDANCE,
                        story.name(hearer) + " cannot understand what comes over " + story.name(channel)));
    }

    private static Optional<Objection> unreachable(WhatIfQuery query, Outcome outcome, Story story) {
        Long time = query.time();
        StoryState state = story.at(time == null ? Moment.START : story.chronology().opening(time));
        for (Intervention intervention : query.interventions()) {
            if (time != null && intervention instanceof Intervention.SetLocation move
                    && story.is(move.subject(), NodeKind.ENTITY)) {
                String from = state.entity(move.subject()).location();
                if (from != null && !story.routes().canReach(from, move.location(), move.subject(),
                        outcome.story().at(time))) {
                    return Objection.of(Reason.SPATIAL, story.name(move.subject()) + " cannot reach "
                            + story.name(move.location()) + " from " + story.name(from));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Objection> leaked(String event, Outcome outcome) {
        Awareness reader = Knowledge.of(outcome.story()).ofReader(event, outcome.point());
        return reader.ground().filter(learning -> reader.knows()).map(learning -> {
            String through = learning.through();
            return new Objection(Reason.ALREADY_KNOWN, "the reader hears of it all the same"
                    + (through == null ? "" : ", in " + Move.quoted(through, outcome.story())));
        });
    }
}
