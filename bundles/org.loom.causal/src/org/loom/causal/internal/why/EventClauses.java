package org.loom.causal.internal.why;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.loom.causal.Slot;
import org.loom.causal.internal.plan.Equation;
import org.loom.causal.internal.plan.Reads;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.story.Conditions;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * The equations of a cone's events, as clauses. An event may differ from canon only if it is flipped or its equation
 * turns. It is always free not to differ, and that is how a witness holds it at its actual value.
 */
final class EventClauses {

    /**
     * A question about state that an equation asks. The clauses leave its answer open.
     *
     * @param step the index of the event's step in the plan
     * @param parents the variables of the diagram that decide it
     */
    record Question(int literal, int step, int[] parents, Predicate<StoryState> answer) {
    }

    private final Cone cone;
    private final Story story;
    private final Clauses clauses;
    private final int[] variables;
    private final List<Question> questions = new ArrayList<>();
    private final Set<String> askedBeliefs = new HashSet<>();

    EventClauses(Cone cone) {
        this.cone = cone;
        story = cone.story();
        clauses = new Clauses(2 * cone.events().cardinality());
        variables = new int[story.events().size()];
        int[] ranks = cone.events().stream().toArray();
        for (int index = 0; index < ranks.length; index++) {
            variables[ranks[index]] = Clauses.TRUE + 1 + 2 * index;
        }
        List<Step> steps = cone.plan().steps();
        for (int step = 0; step < steps.size(); step++) {
            if (steps.get(step) instanceof Step.Happening happening
                    && cone.events().get(story.chronology().rank(happening.equation().event()))) {
                encode(happening.equation(), step);
            }
        }
        clauses.add(turned(cone.effect()));
        clauses.add(-flipped(cone.effect()));
    }

    Clauses clauses() {
        return clauses;
    }

    List<Question> questions() {
        return questions;
    }

    /** The texts of the beliefs that some condition names. */
    Set<String> askedBeliefs() {
        return askedBeliefs;
    }

    /** The event differs from canon. */
    int turned(int event) {
        return variables[event];
    }

    /** The event is part of the cause, and so is set to what canon does not have. */
    int flipped(int event) {
        return variables[event] + 1;
    }

    private void encode(Equation equation, int step) {
        EventFact event = equation.event();
        Formula when = event.when();
        IntStream.Builder parts = IntStream.builder();
        parts.add(when != null ? condition(when, event, step) : event.possible() ? -Clauses.TRUE : Clauses.TRUE);
        equation.necessary().forEach(parent -> parts.add(occurs(parent)));
        equation.background().stream().filter(trait -> story.before(event).worldTrait(trait).inForce())
                .forEach(trait -> parts.add(condition(Equation.inForce(trait), event, step)));
        if (!equation.sufficient().isEmpty()) {
            parts.add(clauses.any(equation.sufficient().stream().mapToInt(this::occurs).toArray()));
        }
        equation.needs().forEach(need -> parts.add(ask(event, step, need.reads(story), now -> need.isMet(story, now))));
        int holds = clauses.all(parts.build().toArray());
        int rank = story.chronology().rank(event);
        clauses.add(-turned(rank), flipped(rank), event.possible() ? holds : -holds);
        clauses.add(-flipped(rank), turned(rank));
    }

    private int condition(Formula formula, EventFact event, int step) {
        int[] operands = formula.operands().stream().mapToInt(operand -> condition(operand, event, step)).toArray();
        if (formula instanceof Formula.All) {
            return clauses.all(operands);
        } else if (formula instanceof Formula.Any) {
            return clauses.any(operands);
        } else if (formula instanceof Formula.Not) {
            return -operands[0];
        } else if (formula instanceof Formula.Occurs occurs) {
            return occurs(occurs.event());
        }
        String belief = formula instanceof Formula.Believes believes ? believes.text() : null;
        if (belief != null) {
            askedBeliefs.add(belief);
        }
        return ask(event, step, Reads.of(formula, story), now -> Conditions.hold(formula, story, now));
    }

    private int occurs(String event) {
        int rank = cone.rank(event);
        return cone.event(rank).possible() ? turned(rank) : -turned(rank);
    }

    private int ask(EventFact event, int step, List<Slot> reads, Predicate<StoryState> answer) {
        int[] parents = Arrays.stream(cone.diagram().graph().parents(story.chronology().rank(event)))
                .filter(node -> cone.state().get(node) && reads.contains(cone.diagram().variable(node).slot()))
                .toArray();
        if (parents.length == 0) {
            return answer.test(story.before(event)) ? Clauses.TRUE : -Clauses.TRUE;
        }
        Question question = new Question(clauses.fresh(), step, parents, answer);
        questions.add(question);
        return question.literal();
    }
}
