package org.loom.api.operations;

import java.util.List;

import org.loom.api.World;
import org.loom.causal.calculus.Independence;
import org.loom.causal.calculus.Term;
import org.loom.facts.BadInputException;
import org.loom.story.Story;

/** Asks whether one part of a story can tell anything about another, in one world or across several. */
public final class Independences {
    private Independences() {
    }

    /**
     * A term is {@code ID}, {@code ID.part} or {@code REL::A::B::axis}; then perhaps {@code @TIME}; then perhaps
     * interventions, as in {@code [X=true,W=false]}.
     *
     * @param confounders whether any two variables with a common parent may also have an unobserved common cause
     * @throws BadInputException for a term that cannot be read, or a side with none
     */
    public static Independence test(World world, List<String> left, List<String> right, List<String> given,
            boolean confounders) {
        if (left.isEmpty() || right.isEmpty()) {
            throw new BadInputException("Name at least one term on the left, and one on the right.");
        }
        Story story = world.story();
        return Independence.test(world.subject(), parse(story, left), parse(story, right), parse(story, given),
                confounders);
    }

    private static List<Term> parse(Story story, List<String> texts) {
        return texts.stream().map(text -> Terms.parse(story, text)).toList();
    }
}
