package org.loom.causal.internal.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.loom.causal.Block;
import org.loom.causal.EventChange;
import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.causal.internal.plan.Equation;
import org.loom.causal.internal.plan.Need;
import org.loom.causal.internal.plan.Reads;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.Names;
import org.loom.story.Conditions;
import org.loom.story.Phrases;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Decides whether each event occurs in a branch, and why it differs from canon if it does. */
final class Happenings {
    private static final String BY_INTERVENTION = "the what-if says so";

    private final BranchState state;
    private final Story story;

    Happenings(BranchState state) {
        this.state = state;
        this.story = state.story();
    }

    void decide(Step.Happening step) {
        Equation equation = step.equation();
        EventFact event = equation.event();
        Intervention given = state.pin(Slot.of(event.id(), Slot.Aspect.OCCURRENCE)).orElse(null);
        if (given instanceof Intervention.SetEvent forced) {
            force(step, forced.occurs());
        } else if (event.possible()) {
            rise(equation, given != null).ifPresent(state::turn);
        } else {
            (given == null ? fall(step) : fallOverNeed(equation)).ifPresent(state::turn);
        }
    }

    private void force(Step.Happening step, boolean occurs) {
        Equation equation = step.equation();
        EventFact event = equation.event();
        if (occurs == event.possible()) {
            state.turn(new EventChange(event.id(), occurs, EventChange.Reason.INTERVENTION, null, BY_INTERVENTION));
        } else if (occurs) {
            fall(step).ifPresent(fall -> block(event, Block.Reason.INTERVENTION,
                    "it is made to happen, although " + fall.because()));
        } else if (conditionHolds(event) && unmet(equation, state).isEmpty()) {
            block(event, Block.Reason.INTERVENTION, "it is prevented, although its condition holds");
        }
    }

    private Optional<EventChange> fall(Step.Happening step) {
        Equation equation = step.equation();
        EventFact event = equation.event();
        Formula when = event.when();
        if (when != null && !conditionHolds(event)) {
            return Optional.of(byTerms(event, turnedTerms(when)));
        }
        // The latest fallen cause is the immediate one: the others usually lie behind it.
        for (int parent = 0; parent < step.necessary().length(); parent++) {
            if (state.hasTurned(step.necessary().get(parent))) {
                String fallen = story.events().get(step.necessary().get(parent)).id();
                return Optional.of(new EventChange(event.id(), false, EventChange.Reason.NECESSARY_CAUSE, fallen,
                        Phrases.event(fallen, story) + " does not happen"));
            }
        }
        for (String trait : equation.background()) {
            if (!state.worldTrait(trait).inForce() && state.canon().worldTrait(trait).inForce()) {
                Formula term = Equation.inForce(trait);
                return Optional.of(change(event, EventChange.Reason.NECESSARY_CAUSE, Reads.of(term, story),
                        Phrases.fact(term, story, state)));
            }
        }
        if (!equation.sufficient().isEmpty() && equation.sufficient().stream().noneMatch(state::occurs)) {
            String last = latestFallen(equation.sufficient()).orElseThrow();
            return Optional.of(new EventChange(event.id(), false, EventChange.Reason.SUFFICIENT_CAUSES, last,
                    Phrases.event(last, story) + " does not happen"
                            + (equation.sufficient().size() == 1 ? "" : ", nor any other of its causes")));
        }
        return fallOverNeed(equation);
    }

    private Optional<String> latestFallen(List<String> parents) {
        return parents.stream().filter(parent -> state.hasTurned(parent) && !state.occurs(parent))
                .max(Comparator.comparingInt(parent -> story.chronology().rank(story.event(parent))));
    }

    private Optional<EventChange> fallOverNeed(Equation equation) {
        return unmet(equation, state).map(need -> byNeed(equation.event(), need));
    }

    private Optional<EventChange> rise(Equation equation, boolean attempted) {
        EventFact event = equation.event();
        Formula when = event.when();
        if (!attempted && !conditionHolds(event)) {
            return Optional.empty();
        }
        boolean heldInCanon = when != null && Conditions.hold(when, story, state.canon());
        Need lacking = unmet(equation, state).orElse(null);
        if (lacking != null) {
            if (attempted || !heldInCanon) {
                block(event, lacking instanceof Need.Reach ? Block.Reason.SPATIAL : Block.Reason.AFFORDANCE,
                        lacking.describe(story, state));
            }
            return Optional.empty();
        } else if (attempted || when == null) {
            return Optional.of(
                    new EventChange(event.id(), true, EventChange.Reason.INTERVENTION, null, BY_INTERVENTION));
        }
        return Optional.of(unmet(equation, state.canon()).filter(need -> heldInCanon)
                .map(need -> byNeed(event, need)).orElseGet(() -> byTerms(event, turnedTerms(when))));
    }

    private boolean conditionHolds(EventFact event) {
        Formula when = event.when();
        return when != null && Conditions.hold(when, story, state);
    }

    private Optional<Need> unmet(Equation equation, StoryState where) {
        for (Need need : equation.needs()) {
            if (!need.isMet(story, where)) {
                return Optional.of(need);
            }
        }
        return Optional.empty();
    }

    /** The terms that turned a formula: only those under parts that turned themselves. */
    private List<Formula> turnedTerms(Formula formula) {
        if (Conditions.hold(formula, story, state) == Conditions.hold(formula, story, state.canon())) {
            return List.of();
        }
        return formula.operands().isEmpty() ? List.of(formula)
                : formula.operands().stream().flatMap(operand -> turnedTerms(operand).stream()).distinct().toList();
    }

    private EventChange byTerms(EventFact event, List<Formula> turned) {
        // An event explains more to a reader than a number does, so events come first.
        List<Formula> terms = turned.stream().sorted(Comparator.comparing(term -> !(term instanceof Formula.Occurs)))
                .toList();
        return change(event, EventChange.Reason.CONDITION, Reads.of(new Formula.All(terms), story),
                terms.isEmpty() ? "its condition holds"
                        : Names.list(terms.stream().map(term -> Phrases.fact(term, story, state)).toList(), "and"));
    }

    private EventChange byNeed(EventFact event, Need need) {
        return change(event, need.reason(), need.reads(story), need.describe(story, state));
    }

    private EventChange change(EventFact event, EventChange.Reason reason, List<Slot> read, String because) {
        return new EventChange(event.id(), event.possible(), reason, state.log().culprit(read).orElse(null), because);
    }

    private void block(EventFact event, Block.Reason reason, String because) {
        state.log().add(new Block(event.id(), "occurs", 0, 0, reason, because));
    }
}
