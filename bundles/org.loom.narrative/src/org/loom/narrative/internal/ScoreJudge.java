package org.loom.narrative.internal;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.Numbers;
import org.loom.facts.check.Subject;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.Scores;
import org.loom.story.Story;
import org.loom.story.TermJudge;
import org.osgi.service.component.annotations.Component;

/** Answers {@code expect mystery > 0.3}. It always uses the standard settings, so a test passes or fails everywhere. */
@Component
public class ScoreJudge implements TermJudge {
    /** A score is compared as it is printed. */
    private static final int DECIMALS = 4;

    @Override
    public Optional<Verdict> judge(Formula term, Subject world, @Nullable String anchor) {
        if (!(term instanceof Formula.ScoreIs is)) {
            return Optional.empty();
        }
        Story story = Story.of(world);
        String name = Scores.name(is.score());
        List<EventFact> told = story.told();
        long end = told.isEmpty() ? 0 : told.get(told.size() - 1).told();
        ScoreQuery query = ScoreQuery.ALL.only(List.of(name))
                .at(List.of(anchor == null ? end : story.event(anchor).told()));
        Double value = Scores.of(story, query).rows().get(0).score(name).value();
        if (value == null) {
            return Optional.of(new Verdict(false, is.score() + " does not apply to this cast"));
        }
        String shown = Numbers.text(value, DECIMALS);
        return Optional.of(new Verdict(Formula.compare(Double.parseDouble(shown), is.relation(), is.value()),
                is.score() + " is " + shown));
    }
}
