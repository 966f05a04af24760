package org.loom.cli.internal.calculus;

import java.util.List;
import java.util.stream.Stream;

import org.loom.api.operations.Causes;
import org.loom.causal.calculus.Claim;
import org.loom.causal.calculus.Verdict;
import org.loom.causal.calculus.Witness;
import org.loom.cli.internal.Page;
import org.loom.facts.Names;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** Whether some events are a cause, for people. */
record VerdictText(Causes.Why why, Verdict verdict, Story story) {

    String write() {
        Page page = new Page().line(switch (verdict.outcome()) {
            case CAUSE -> "Yes: " + subject() + " a cause.";
            case NOT_SO -> "No: in the story, " + Names.list(untrue(), "and") + " (AC1).";
            case NO_DIFFERENCE -> "No: " + subject() + " no cause. Set otherwise, and whatever else is held as it was, "
                    + Phrases.event(why.event(), story) + (why.occurs() ? " still happens" : " still does not happen")
                    + " (AC2).";
            case NOT_MINIMAL -> "No: a part of that is enough (AC3).";
            case OUT_OF_BUDGET -> "Not known: the search ran out of its budget of " + Page.count(why.budget(), "trial")
                    + ". --budget raises the limit.";
        });
        Witness witness = verdict.witness();
        if (witness != null) {
            page.line(witness.sentence()).line("The immediate reason in that branch: " + witness.because() + ".");
        } else if (verdict.outcome() == Verdict.Outcome.NO_DIFFERENCE) {
            List<String> asked = why.candidate().stream().map(Claim::event).toList();
            page.section("But it is part of a cause", why.witnesses().stream()
                    .filter(larger -> larger.cause().containsAll(asked)).limit(1).map(Witness::sentence).toList());
        }
        return page.section("Note", why.notes()).toString();
    }

    private String subject() {
        return "that " + Names.list(why.candidate().stream()
                .map(claim -> WhyText.fact(story.event(claim.event()), story)).toList(), "and")
                + (why.candidate().size() == 1 ? " is" : " is, taken together,");
    }

    private List<String> untrue() {
        return Stream.concat(why.candidate().stream(), Stream.of(new Claim(why.event(), why.occurs())))
                .filter(claim -> story.event(claim.event()).possible() == claim.occurs())
                .map(claim -> WhyText.fact(story.event(claim.event()), story)).distinct().toList();
    }
}
