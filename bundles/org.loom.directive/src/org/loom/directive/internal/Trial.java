package org.loom.directive.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Block;
import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.directive.Candidate;
import org.loom.directive.Rejection;
import org.loom.directive.Target;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.narrative.ScoreTable;
import org.loom.story.Conditions;
import org.loom.story.Story;

/** Tries one move: simulates it, then rejects it or scores it. */
public final class Trial {
    /** Exactly one of the two. */
    public record Verdict(@Nullable Candidate candidate, @Nullable Rejection rejection) {
    }

    private Trial() {
    }

    public static Verdict of(Move move, Simulator simulator, Scene scene) {
        Optional<Objection> contradiction = contradiction(move, scene.story());
        if (contradiction.isPresent()) {
            return reject(move, contradiction.get());
        }
        Outcome outcome = simulator.run(move);
        return Plausibility.objection(outcome, scene).or(() -> Limits.broken(outcome, scene))
                .map(objection -> reject(move, objection)).orElseGet(() -> new Verdict(score(outcome, scene), null));
    }

    /** The conditions of possible events may ask for an event and against it at once. */
    private static Optional<Objection> contradiction(Move move, Story story) {
        Set<Slot> seen = new HashSet<>();
        return move.kind() == Candidate.Kind.ENABLE && move.change() instanceof Move.Intervene intervene
                ? intervene.query().interventions().stream().map(Intervention::slot).filter(slot -> !seen.add(slot))
                        .findFirst().map(slot -> new Objection(Rejection.Reason.CONTRADICTION,
                                Move.quoted(slot.node(), story) + " would have both to happen and not to"))
                : Optional.empty();
    }

    private static Verdict reject(Move move, Objection objection) {
        return new Verdict(null, new Rejection(move.id(), move.kind(), move.description(), move.event(),
                objection.reason(), objection.because()));
    }

    public static Candidate score(Outcome outcome, Scene scene) {
        ScoreTable.Row row = scene.scores(outcome.story(), outcome.scene(), scene.targeted(), 0);
        Map<String, Double> scores = new LinkedHashMap<>();
        double weights = 0;
        double sum = 0;
        double distance = 0;
        for (Target target : scene.directive().targets()) {
            Double value = row.score(target.effect()).value();
            if (value != null) {
                scores.put(target.effect(), value);
                weights += target.weight();
                sum += target.weight() * value;
                distance += target.weight() * Math.abs(value - target.value());
            }
        }
        boolean applies = scores.size() == scene.directive().targets().size();
        Move move = outcome.move();
        return new Candidate(move.id(), move.kind(), move.description(), move.event(),
                applies ? Double.valueOf(sum / weights) : null, applies ? Double.valueOf(distance / weights) : null,
                scores, outcome.prevented(), outcome.enabled(), notes(outcome, scene.story()));
    }

    private static List<String> notes(Outcome outcome, Story canon) {
        List<String> notes = new ArrayList<>();
        for (String id : outcome.attempted()) {
            Formula when = canon.find(id).isPresent() ? canon.event(id).when() : null;
            Story branch = outcome.story();
            if (when != null && !Conditions.hold(when, branch, branch.before(branch.event(id)))) {
                notes.add("it takes for granted that " + FormulaText.of(when));
            }
        }
        outcome.blocked().stream().filter(block -> block.reason() == Block.Reason.INERTIA)
                .map(block -> Plausibility.resisted(block, canon)).distinct().forEach(notes::add);
        return notes;
    }
}
