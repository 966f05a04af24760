package org.loom.api.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.causal.CausalEngine;
import org.loom.causal.DoLines;
import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.WhatIfFact;
import org.loom.narrative.BranchScores;
import org.loom.narrative.Corpus;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Scores;
import org.loom.report.ScoreCsv;
import org.loom.story.Story;

/** Scores a world, a branch beside its canon, or several worlds. */
public final class Scoring {
    /** A result, and the same scores as CSV. */
    public static final class Scored<T> {
        private final T sheet;
        private final List<ScoreCsv.Series> series;

        private Scored(T sheet, List<ScoreCsv.Series> series) {
            this.sheet = sheet;
            this.series = series;
        }

        public T sheet() {
            return sheet;
        }

        public String csv() {
            return ScoreCsv.of(series);
        }
    }

    private Scoring() {
    }

    public static Scored<ScoreSheet> of(World world, ScoreQuery query) {
        ScoreCsv.Series series = series(world.title(), world.story(), query);
        return new Scored<>(sheet(series, query), List.of(series));
    }

    /**
     * Scores a branch of the world, and canon at the same anchors. Both follow canon's cast unless the query names one.
     */
    public static Scored<ScoreSheet> beside(World world, WhatIfQuery whatIf, ScoreQuery query) {
        Story branch = CausalEngine.of(world.subject()).replay(whatIf).story();
        BranchScores both = BranchScores.of(world.story(), branch, query);
        ScoreCsv.Series canon = new ScoreCsv.Series("canon", world.story(), both.canon());
        ScoreCsv.Series changed = new ScoreCsv.Series("branch", branch, both.branch());
        return new Scored<>(ScoreSheet.of(world.title(), changed.table(), anchors(changed, query),
                anchors(canon, query)), List.of(canon, changed));
    }

    /** Every score of each world at seven anchors, for its own default cast. */
    public static Scored<CorpusSheet> corpus(List<World> worlds, ScoreAxis axis, ScoreSettings settings) {
        ScoreQuery query = ScoreQuery.ALL.along(axis).with(settings);
        // In order, so that the first faulty world is the one reported.
        worlds.forEach(World::story);
        List<ScoreCsv.Series> all = worlds.parallelStream()
                .map(world -> series(world.title(), world.story(), query.at(Corpus.anchors(world.story(), axis))))
                .toList();
        return new Scored<>(CorpusSheet.of(Corpus.of(all.stream().map(ScoreCsv.Series::table).toList()),
                all.stream().map(series -> sheet(series, query)).toList()), all);
    }

    /** What users mean by an anchor: a telling index or a fabula time, or the place of the event that they name. */
    public static long anchor(Story story, String at, ScoreAxis axis) {
        if (!at.matches("[-+]?[0-9.,]+")) {
            EventFact event = story.event(at);
            return axis == ScoreAxis.SYUZHET ? event.told() : event.time();
        }
        try {
            return Long.parseLong(at);
        } catch (NumberFormatException notWhole) {
            throw new BadInputException("An anchor is a whole number or the name of an event, not " + at + ".",
                    notWhole);
        }
    }

    /**
     * A branch as users state it.
     *
     * @param changes each a {@code --do} key with its value, or the name of a {@code whatif} block of the world
     * @param time from when state is pinned, unless a block is named, which has its own time; null for the start
     */
    public static WhatIfQuery branch(Story story, List<String> changes, @Nullable Long time) {
        WhatIfQuery query = WhatIfQuery.of().from(time);
        List<Intervention> interventions = new ArrayList<>();
        for (String change : changes) {
            Optional<WhatIfFact> block = story.facts().whatIfs().stream().filter(each -> each.name().equals(change))
                    .findFirst();
            if (block.isPresent()) {
                query = DoLines.query(block.get());
            }
            interventions.addAll(block.isPresent() ? query.interventions() : DoKeys.parse(story, List.of(change)));
        }
        return query.doing(interventions);
    }

    private static ScoreCsv.Series series(String name, Story story, ScoreQuery query) {
        return new ScoreCsv.Series(name, story, Scores.of(story, query));
    }

    private static ScoreSheet sheet(ScoreCsv.Series series, ScoreQuery query) {
        return ScoreSheet.of(series.name(), series.table(), anchors(series, query), null);
    }

    private static List<ScoreSheet.Anchor> anchors(ScoreCsv.Series series, ScoreQuery query) {
        return ScoreSheet.anchors(series.table(), series.story(), query.parts() > 0);
    }
}
