package org.loom.api.operations;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

import org.loom.narrative.Corpus;

/**
 * The paper's corpus table for several worlds.
 *
 * @param corpus the range of each score
 */
public record CorpusSheet(List<Corpus.Scale> corpus, Counts signatures, List<Entry> worlds) {
    /** Of so many worlds, how many show each shape. */
    public record Counts(int worlds, long mysteryFalls, long mysteryNeverRises, long ironyRisesAndFalls,
            long suspenseEndsAtZero) {
    }

    /** One world's shapes, and the scores that they come from. */
    public record Entry(Corpus.Signature signature, ScoreSheet scores) {
    }

    static CorpusSheet of(Corpus corpus, List<ScoreSheet> sheets) {
        List<Corpus.Signature> all = corpus.signatures();
        ToLongFunction<Predicate<Corpus.Signature>> count = shape -> all.stream().filter(shape).count();
        return new CorpusSheet(corpus.scales(),
                new Counts(all.size(), count.applyAsLong(Corpus.Signature::mysteryFalls),
                        count.applyAsLong(Corpus.Signature::mysteryNeverRises),
                        count.applyAsLong(Corpus.Signature::ironyRisesAndFalls),
                        count.applyAsLong(Corpus.Signature::suspenseEndsAtZero)),
                IntStream.range(0, all.size()).mapToObj(i -> new Entry(all.get(i), sheets.get(i))).toList());
    }
}
