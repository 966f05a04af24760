package org.loom.causal.internal.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.EventChange;
import org.loom.causal.Shadow;
import org.loom.facts.BadInputException;
import org.loom.facts.ExpectationFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.Names;
import org.loom.facts.check.Contributions;
import org.loom.facts.check.Subject;
import org.loom.story.Conditions;
import org.loom.story.Moment;
import org.loom.story.Phrases;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.story.TermJudge;

/** Puts expectations to canon, or to a branch of it. */
record Examination(Subject canon, @Nullable Shadow shadow) {

    /** What is the case instead, if the expectation fails. */
    Optional<String> failure(ExpectationFact expectation) {
        Map<Formula, TermJudge.Verdict> verdicts = new HashMap<>();
        // Every term is judged, so that one that cannot be answered is never hidden behind an "or".
        expectation.formula().terms().forEach(term -> verdicts.put(term, judge(term, expectation.anchor())));
        Predicate<Formula> holds = term -> verdicts.get(term).holds();
        return expectation.formula().holds(holds) ? Optional.empty() : Optional.of(Names.list(Explanation
                .deciding(expectation.formula(), holds).stream().map(term -> verdicts.get(term).fact()).toList(),
                "and"));
    }

    private TermJudge.Verdict judge(Formula term, @Nullable String anchor) {
        Shadow branch = shadow;
        if (term instanceof Formula.Knows || term instanceof Formula.ScoreIs) {
            Subject world = branch == null ? canon : branch.world();
            return Contributions.of(TermJudge.class).stream()
                    .flatMap(judge -> judge.judge(term, world, anchor).stream()).findFirst().orElseThrow(
                            () -> new BadInputException("No installed engine can tell " + FormulaText.of(term) + "."));
        }
        Story story = branch == null || anchor == null ? Story.of(canon) : branch.story();
        StoryState state = anchor != null ? story.after(story.event(anchor))
                : branch == null ? story.at(Moment.END) : branch.end();
        return new TermJudge.Verdict(Conditions.hold(term, story, state), Phrases.fact(term, story, state)
                + (branch != null && term instanceof Formula.Occurs occurs ? reason(occurs.event(), branch) : ""));
    }

    private static String reason(String event, Shadow branch) {
        List<EventChange> chain = branch.chain(event);
        return chain.isEmpty() ? branch.trace().blocked().stream().filter(block -> block.nodeId().equals(event))
                .findFirst().map(block -> ": " + block.because()).orElse(", just as in canon")
                : ", because " + chain.get(0).because();
    }
}
