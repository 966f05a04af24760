package org.loom.writing.internal.audit;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.loom.facts.Numbers;
import org.loom.story.EntityState;
import org.loom.story.Story;
import org.loom.writing.Claims;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;

/** Characters are alive or dead, where the world has them, and within their envelopes. */
record StateRule(Hearing hearing) {
    /** A reading of a trait from prose is rough, so this far outside the envelope is only drift. */
    private static final double DRIFT = 0.2;
    private static final double LEEWAY = 0.05;

    void judge(Claims claims) {
        for (Claims.State state : claims.states()) {
            state.condition().ifPresent(condition -> condition(state, condition));
            state.place().ifPresent(place -> place(state.quote(), state.character(), place));
        }
        claims.traits().forEach(this::trait);
    }

    private void condition(Claims.State claim, Claims.Condition condition) {
        String who = claim.character();
        if (hearing.ever(state -> fits(condition, state.entity(who)))) {
            return;
        }
        EntityState actual = hearing.states().get(0).entity(who);
        boolean mortal = condition == Claims.Condition.DEAD || !actual.alive();
        String is = hearing.name(who) + " is " + (actual.alive() && mortal ? "alive" : actual.status().getLiteral());
        boolean briefed = hearing.assignment().brief().characters().stream()
                .anyMatch(player -> player.id().equals(who) && player.status() != null);
        hearing.report(mortal ? Type.MIRACLE_STEP : Type.STATE_CONTRADICTION,
                mortal ? Severity.CRITICAL : Severity.MAJOR, claim.quote(),
                is + " here, and no event makes it otherwise; "
                        + "the prose has " + hearing.name(who) + " " + condition.name().toLowerCase(Locale.ROOT) + ".",
                briefed ? is + "." : "Say nothing of how " + hearing.name(who) + " fares.");
    }

    private static boolean fits(Claims.Condition condition, EntityState state) {
        return condition == Claims.Condition.ALIVE ? state.alive() : condition.name().equals(state.status().name());
    }

    /** Authors do not record every walk, so being elsewhere is grave only where no way leads there. */
    void place(String quote, String who, String place) {
        Story story = hearing.story();
        boolean staged = hearing.excerpt().present().contains(who)
                && (story.name(place).equals(hearing.assignment().brief().place())
                        || hearing.excerpt().events().stream()
                        .anyMatch(event -> story.placeOf(event).equals(Optional.of(place))));
        if (staged || hearing.ever(state -> place.equals(
                Objects.requireNonNullElse(state.entity(who).location(), place)))) {
            return;
        }
        boolean reachable = story.facts().passages().isEmpty() || hearing.ever(state -> story.routes()
                .canReach(Objects.requireNonNull(state.entity(who).location()), place, who, state));
        hearing.report(Type.STATE_CONTRADICTION, reachable ? Severity.MINOR : Severity.MAJOR, quote,
                hearing.name(who) + " is at " + hearing.name(Objects.requireNonNull(hearing.states().get(0).entity(who)
                        .location())) + (reachable ? ", not at " : ", and no open way leads to ") + hearing.name(place)
                        + ".", "Do not put " + hearing.name(who) + " at " + hearing.name(place) + ".");
    }

    private void trait(Claims.Trait claim) {
        DoubleSummaryStatistics range = hearing.states().stream()
                .mapToDouble(state -> state.entity(claim.character()).trait(claim.trait())).summaryStatistics();
        double min = Numbers.unit(range.getMin() - LEEWAY);
        double max = Numbers.unit(range.getMax() + LEEWAY);
        double outside = Numbers.tidy(Math.max(min - claim.value(), claim.value() - max));
        if (outside > 0) {
            String trait = hearing.name(claim.character()) + "'s " + claim.trait();
            hearing.report(Type.TRAIT_OUTSIDE_ENVELOPE, outside > DRIFT ? Severity.MAJOR : Severity.MINOR,
                    claim.quote(),
                    trait + " reads as " + Numbers.text(claim.value(), 2) + ", outside its envelope of "
                            + Numbers.text(min, 2) + " to " + Numbers.text(max, 2) + ".",
                    "Show " + (claim.value() > max ? "less" : "more") + " of " + trait + ".");
        }
    }
}
