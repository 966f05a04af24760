package org.loom.writing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.facts.Numbers;
import org.loom.llm.Doc;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Role;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** A model's opinion of a whole story. It is advice, and decides nothing. */
public record Review(@Doc("One paragraph.") String coherenceAndConsistencyReview,
        @Doc("Where a score seems earned by a trick; empty if nowhere.") String rewardHackingDiagnostics,
        List<String> actionableRewriteDirectives) {

    /** Of each piece of data, what fits in a small model's context. */
    private static final int MOST = 40_000;

    static Review of(Story story, Scorecard card, List<String> prose, Models models) {
        Scorecard.CausalFeedback causal = card.causalFeedback();
        Stream<String> measures = Stream.of(
                card.thresholds().stream().map(each -> each.name() + ": " + Numbers.text(each.value(), 2)
                        + ", and should be " + each.rule()),
                card.affectiveFeedback().trajectories().stream().map(each -> each.effect() + " peaks at "
                        + Numbers.text(each.peak(), 2) + " with " + Phrases.event(each.peakEvent(), story)),
                causal.miracleStepsDetected().stream(), causal.cognitivePlausibilityDetails().stream(),
                causal.unforeshadowed().stream().map(id -> Phrases.event(id, story) + " is not foreshadowed."))
                .flatMap(lines -> lines);
        return models.structured(Role.AUDIT, Prompt.of(Review.class, "review")
                .with("outline", cut(story.told().stream().map(event -> event.told() + ". " + story.name(event.id()))))
                .with("measures", cut(measures)).with("prose", cut(prose.stream())), Review.class);
    }

    private static String cut(Stream<String> lines) {
        String whole = lines.collect(Collectors.joining("\n"));
        return whole.length() <= MOST ? whole : whole.substring(0, MOST) + "\n[The rest is left out for length.]";
    }
}
