package org.loom.directive;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.loom.directive.internal.Limits;
import org.loom.directive.internal.Move;
import org.loom.directive.internal.Outcome;
import org.loom.directive.internal.Scene;
import org.loom.directive.internal.Simulator;
import org.loom.directive.internal.Trial;
import org.loom.directive.internal.brief.BriefWriter;
import org.loom.directive.internal.brief.Stretch;
import org.loom.directive.internal.moves.Moves;
import org.loom.story.Story;

/** Carries out one directive on one story. Safe to share between threads. */
public final class Director {
    /** A candidate's branch as a story of its own, and the two copies of the brief for its scene. */
    public record Staging(Story branch, Brief renderer, Brief auditor) {
    }

    private final Scene scene;
    private final Map<String, Move> moves = new LinkedHashMap<>();

    private Director(Scene scene) {
        this.scene = scene;
        Moves.of(scene).forEach(move -> moves.putIfAbsent(move.id(), move));
    }

    /**
     * Enumerates the candidates.
     *
     * @throws BadInputException for an unknown name, or an anchor outside the telling
     */
    public static Director of(Story story, Directive directive) {
        return new Director(new Scene(story, directive));
    }

    /** Runs each candidate as a branch, on all cores. */
    public Ranking rank() {
        Simulator simulator = new Simulator(scene, moves.values());
        List<Trial.Verdict> verdicts = List.copyOf(moves.values()).parallelStream()
                .map(move -> Trial.of(move, simulator, scene)).toList();
        Outcome canon = simulator.run(Move.CANON);
        return new Ranking(scene.event().id(), scene.cast(), Trial.score(canon, scene),
                Limits.broken(canon, scene).isEmpty(),
                verdicts.stream().flatMap(verdict -> Stream.ofNullable(verdict.candidate()))
                        .sorted(Comparator.comparingDouble(Candidate::loss)
                                .thenComparingInt(each -> each.prevented().size() + each.enabled().size()))
                        .toList(),
                verdicts.stream().flatMap(verdict -> Stream.ofNullable(verdict.rejection())).toList());
    }

    /** Writes the brief for canon, or for a candidate of this director's ranking. */
    public Staging stage(Candidate candidate) {
        Move move = candidate.kind() == Candidate.Kind.CANON ? Move.CANON
                : Objects.requireNonNull(moves.get(candidate.id()), candidate.id());
        Outcome outcome = new Simulator(scene, List.of(move)).run(move);
        return BriefWriter.both(Stretch.of(outcome, scene));
    }
}
