package org.loom.cli.internal.narrative;

import java.util.ArrayList;
import java.util.List;

import org.loom.api.operations.CorpusSheet;
import org.loom.api.operations.ScoreSheet;
import org.loom.cli.internal.Page;
import org.loom.narrative.Corpus;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreWords;

/** The corpus table and its signatures, for people. */
final class CorpusText {
    private static final int TITLE_WIDTH = 44;

    private CorpusText() {
    }

    static String of(CorpusSheet sheet) {
        CorpusSheet.Counts counts = sheet.signatures();
        Page page = new Page().line(counts.worlds() + " worlds, each at seven evenly spaced anchors.");
        ScoreWords.of(sheet.worlds().get(0).scores().settings()).ifPresent(page::line);
        List<List<String>> scales = new ArrayList<>(List.of(List.of("", "min", "median", "mean", "max", "samples")));
        for (Corpus.Scale scale : sheet.corpus()) {
            scales.add(List.of(ScoreWords.title(scale.score()), Cells.fixed(scale.min(), 2),
                    Cells.fixed(scale.median(), 2), Cells.fixed(scale.mean(), 2), Cells.fixed(scale.max(), 2),
                    Integer.toString(scale.samples())));
        }
        page.section("Range of each score", Page.columns(scales));
        String of = " of " + counts.worlds();
        page.section("Signatures", Page.columns(List.of(List.of("Mystery falls", counts.mysteryFalls() + of),
                List.of("Mystery never rises on the way", counts.mysteryNeverRises() + of),
                List.of("Irony rises and falls", counts.ironyRisesAndFalls() + of),
                List.of("Suspense ends at 0", counts.suspenseEndsAtZero() + of))));
        List<List<String>> worlds = new ArrayList<>(List.of(List.of("", "mystery", "irony", "suspense")));
        sheet.worlds().forEach(entry -> worlds.add(world(entry.scores())));
        return page.section("World by world", Page.columns(worlds)).toString();
    }

    private static List<String> world(ScoreSheet sheet) {
        String title = Cells.clipped(sheet.world(), TITLE_WIDTH);
        if (sheet.anchors().isEmpty()) {
            return List.of(title, "nothing is told");
        }
        double[] mystery = Cells.curve(sheet.anchors(), Effect.MYSTERY.key());
        return List.of(title, Cells.spark(mystery) + " " + Cells.fixed(mystery[0], 2) + " to "
                + Cells.fixed(mystery[mystery.length - 1], 2), peak(sheet, Effect.DRAMATIC_IRONY),
                peak(sheet, Effect.SUSPENSE));
    }

    private static String peak(ScoreSheet sheet, Effect effect) {
        double[] curve = Cells.curve(sheet.anchors(), effect.key());
        return Cells.spark(curve) + " peak " + Cells.fixed(curve[Cells.peak(curve)], 2);
    }
}
