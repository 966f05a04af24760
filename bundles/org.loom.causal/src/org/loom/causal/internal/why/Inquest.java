package org.loom.causal.internal.why;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.calculus.ActualCauses;
import org.loom.causal.calculus.Claim;
import org.loom.causal.calculus.Verdict;
import org.loom.causal.calculus.Witness;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Subject;
import org.loom.story.Story;

/** Answers the questions of {@link ActualCauses} and {@link Verdict}. */
public final class Inquest {
    private static final String LOOP = "A change that is dated before its own event makes a loop here. An event is "
            + "never taken to fall only because it falls; date the change at or after its event.";

    private final Cone cone;
    private final Claim effect;
    private final int budget;

    /**
     * @param budget null for the standard one
     */
    public Inquest(Subject subject, Claim effect, @Nullable Integer budget) {
        if (budget != null && budget < 1) {
            throw new BadInputException("The budget is 1 trial or more, not " + budget + ".");
        }
        this.cone = Cone.of(subject, Story.of(subject).event(effect.event()));
        this.effect = effect;
        this.budget = budget == null ? Budget.standard(cone.plan()) : budget;
    }

    public ActualCauses causes() {
        if (!isSo(effect)) {
            return new ActualCauses(List.of(), ActualCauses.Coverage.ALL, budget, List.of(), List.of());
        }
        CauseSearch search = new CauseSearch(cone, budget);
        Testimony testimony = new Testimony(cone);
        List<Witness> witnesses = search.causes().stream().map(testimony::tell).toList();
        return new ActualCauses(witnesses, search.coverage(), budget, testimony.circumstances(),
                search.metLoop() ? List.of(LOOP) : List.of());
    }

    public Verdict judge(List<Claim> cause) {
        BitSet events = new BitSet();
        cause.forEach(claim -> events.set(cone.rank(claim.event())));
        if (!isSo(effect) || !cause.stream().allMatch(this::isSo)) {
            return new Verdict(Verdict.Outcome.NOT_SO, null);
        }
        Testimony testimony = new Testimony(cone);
        try {
            // By the letter of the definition, every event is a cause of itself.
            Optional<Trial> trial = events.get(cone.effect()) ? Optional.of(itself())
                    : new CauseSearch(cone, budget).causeAmong(events);
            return trial.map(found -> new Verdict(found.flipped().equals(events) ? Verdict.Outcome.CAUSE
                    : Verdict.Outcome.NOT_MINIMAL, testimony.tell(found)))
                    .orElse(new Verdict(Verdict.Outcome.NO_DIFFERENCE, null));
        } catch (Budget.Spent spent) {
            return new Verdict(Verdict.Outcome.OUT_OF_BUDGET, null);
        }
    }

    private Trial itself() {
        BitSet self = new BitSet();
        self.set(cone.effect());
        return new Trial(self, new BitSet(), new BitSet(), "it is the same event");
    }

    private boolean isSo(Claim claim) {
        return cone.story().event(claim.event()).possible() != claim.occurs();
    }
}
