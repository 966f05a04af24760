package org.loom.api.operations;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.causal.calculus.ActualCauses;
import org.loom.causal.calculus.Claim;
import org.loom.causal.calculus.Verdict;
import org.loom.causal.calculus.Witness;
import org.loom.facts.BadInputException;
import org.loom.story.Story;

/** Answers "why?" with actual causes. */
public final class Causes {

    /**
     * Why an event occurs, or does not.
     *
     * @param occurs what is to be explained. If canon has it otherwise, nothing causes it
     * @param causes the minimal sets, in the order of the witnesses
     * @param complete false if the budget ran out, so that there may be more
     * @param candidate the set that was asked about, if any
     * @param isCause null if none was, or if the budget ran out before the verdict
     */
    public record Why(String event, boolean occurs, List<List<String>> causes, boolean complete,
            ActualCauses.Coverage coverage, int budget, List<Witness> witnesses, List<String> circumstances,
            List<Claim> candidate, @Nullable Boolean isCause, @Nullable Verdict verdict, List<String> notes) {
    }

    private Causes() {
    }

    /**
     * An event is {@code ID}, for what canon has of it, or {@code ID=true} or {@code ID=false}.
     *
     * @param candidate events to judge as one cause; may be empty
     * @param budget null for the standard one
     */
    public static Why of(World world, String event, List<String> candidate, @Nullable Integer budget) {
        Story story = world.story();
        Claim effect = claim(story, event);
        List<Claim> claims = candidate.stream().map(text -> claim(story, text)).distinct().toList();
        Set<String> named = new HashSet<>();
        for (Claim claim : claims) {
            if (!named.add(claim.event())) {
                throw new BadInputException("The cause has " + claim.event() + " both true and false. Keep one.");
            }
        }
        Verdict verdict = claims.isEmpty() ? null : Verdict.of(world.subject(), claims, effect, budget);
        Boolean isCause = verdict == null || verdict.outcome() == Verdict.Outcome.OUT_OF_BUDGET ? null
                : Boolean.valueOf(verdict.outcome() == Verdict.Outcome.CAUSE);
        ActualCauses found = ActualCauses.of(world.subject(), effect, budget);
        return new Why(effect.event(), effect.occurs(), found.witnesses().stream().map(Witness::cause).toList(),
                found.coverage() == ActualCauses.Coverage.ALL, found.coverage(), found.budget(), found.witnesses(),
                found.circumstances(), claims, isCause, verdict, found.notes());
    }

    private static Claim claim(Story story, String text) {
        int equals = story.find(text).isPresent() ? -1 : text.lastIndexOf('=');
        if (equals < 0) {
            return Claim.canon(story.event(text));
        }
        String id = story.event(text.substring(0, equals).strip()).id();
        return switch (text.substring(equals + 1).strip().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> new Claim(id, true);
            case "false", "0" -> new Claim(id, false);
            default -> throw new BadInputException(text + ": an event is true or false, as in " + id + "=false.");
        };
    }
}
