package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

import org.loom.facts.AxisKey;
import org.loom.facts.Numbers;
import org.loom.narrative.HarmKind;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Scorer;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;
import org.loom.story.StoryState;

/**
 * Suspense, as the paper has it: doubt between the threats and the hopes that are still to be told. The default
 * combiner needs a character who has both of one kind ahead. Where there is none, the classic one stands in.
 */
final class Suspense implements Scorer.Curve {
    private record Cell(Prospects prospects, Nearness.Viewpoint view) {
    }

    private static final int KINDS = HarmKind.values().length;

    private final Telling telling;
    private final ScoringGraph graph;
    private final Foreshadowing weights;
    private final List<Outlook> cast;

    Suspense(Telling telling, ScoringGraph graph) {
        this.telling = telling;
        this.graph = graph;
        weights = new Foreshadowing(telling, graph);
        Nearness nearness = new Nearness(telling);
        List<AxisKey> affinities = Disposition.affinities(telling);
        cast = telling.cast().stream().map(id -> new Outlook(id, telling, graph, weights, nearness, affinities))
                .toList();
    }

    @Override
    public Score at(long beat, boolean explain) {
        int revealed = telling.revealed(beat);
        weights.advance(revealed);
        StoryState frontier = telling.frontier(beat);
        List<Cell> cells = new ArrayList<>();
        for (Outlook outlook : cast) {
            Nearness.Viewpoint view = outlook.viewpoint(frontier, revealed > 0);
            outlook.advance(frontier).forEach(prospects -> cells.add(new Cell(prospects, view)));
        }
        double[] threats = new double[KINDS];
        double[] hopes = new double[KINDS];
        for (Cell cell : cells) {
            int kind = cell.prospects().kind().ordinal();
            cell.prospects().visitNear(cell.view(),
                    (event, threat, amount) -> (threat ? threats : hopes)[kind] += amount);
        }
        List<Cell> inDoubt = cells.stream().filter(cell -> cell.prospects().inDoubt()).toList();
        return telling.settings().combiner() == ScoreSettings.Combiner.EFK && !inDoubt.isEmpty()
                ? expectedVariance(inDoubt, threats, hopes, explain) : classic(cells, threats, hopes, explain);
    }

    private Score expectedVariance(List<Cell> cells, double[] threats, double[] hopes, boolean explain) {
        double total = cells.stream().mapToDouble(cell -> cell.prospects().importance()).sum();
        double[] strengths = new double[KINDS];
        List<Score.Part> parts = new ArrayList<>();
        for (Cell cell : cells) {
            double share = cell.prospects().importance() / total;
            strengths[cell.prospects().kind().ordinal()] += share
                    * cell.prospects().variance(cell.view(), explain ? into(parts, cell, share) : null);
        }
        return new Score(Numbers.unit(Arrays.stream(strengths).sum()), parts, tensions(threats, hopes, strengths));
    }

    private Score classic(List<Cell> cells, double[] threats, double[] hopes, boolean explain) {
        double[] strengths = Arrays.stream(HarmKind.values()).mapToDouble(kind -> kind.salience()
                * balance(threats[kind.ordinal()], hopes[kind.ordinal()])
                * kind.stakes(threats[kind.ordinal()] + hopes[kind.ordinal()])).toArray();
        List<Score.Tension> tensions = tensions(threats, hopes, strengths);
        if (!tensions.isEmpty() && tensions.get(0).strength() > 0) {
            Score.Tension top = tensions.get(0);
            List<Cell> dominant = cells.stream().filter(cell -> cell.prospects().kind() == top.kind()).toList();
            return new Score(top.strength(),
                    explain ? parts(dominant, top.strength() / (top.threat() + top.hope())) : List.of(), tensions);
        }
        double threat = Arrays.stream(threats).sum();
        double hope = Arrays.stream(hopes).sum();
        if (!telling.settings().published() || threat == 0 || hope == 0) {
            return new Score(0.0, List.of(), tensions);
        }
        double scale = balance(threat, hope) / (threat + hope + telling.settings().get(Tunable.SUSPENSE_STAKES_K));
        Arrays.setAll(strengths, kind -> scale * (threats[kind] + hopes[kind]));
        return new Score(scale * (threat + hope), explain ? parts(cells, scale) : List.of(),
                tensions(threats, hopes, strengths));
    }

    private static double balance(double threat, double hope) {
        return threat + hope == 0 ? 0 : 2 * Math.min(threat, hope) / (threat + hope);
    }

    private static List<Score.Tension> tensions(double[] threats, double[] hopes, double[] strengths) {
        return Arrays.stream(HarmKind.values())
                .map(kind -> new Score.Tension(kind, threats[kind.ordinal()], hopes[kind.ordinal()],
                        strengths[kind.ordinal()]))
                .filter(tension -> tension.threat() + tension.hope() + tension.strength() > 0)
                .sorted(Comparator.comparingDouble(Score.Tension::strength).reversed()).toList();
    }

    private List<Score.Part> parts(List<Cell> cells, double scale) {
        List<Score.Part> parts = new ArrayList<>();
        cells.forEach(cell -> cell.prospects().visitNear(cell.view(), into(parts, cell, scale)));
        return parts;
    }

    private Prospects.Visitor into(List<Score.Part> parts, Cell cell, double scale) {
        return (event, threat, amount) -> parts.add(new Score.Part(threat ? Score.Role.THREAT : Score.Role.HOPE,
                graph.id(event), cell.prospects().character(), null, scale * amount));
    }
}
