package org.loom.narrative.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.google.common.base.Suppliers;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.facts.check.Contributions;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.narrative.Scorer;
import org.loom.narrative.Telling;

/** Finds the built-in and the contributed scorers by name. */
public final class Scorers {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");
    /** What a row of results has beside its scores. */
    private static final Set<String> TAKEN = Set.of("syuzhet", "fabula", "event", "description", "occurs", "world",
            "suspense_kind", "tensions", "explanation");

    private Scorers() {
    }

    public static List<String> names() {
        return Stream.concat(Arrays.stream(Effect.values()).map(Effect::key), contributed().keySet().stream()).toList();
    }

    public static String standardName(String written) {
        return Effect.named(written).map(Effect::key).orElseGet(() -> {
            List<String> names = names();
            if (!names.contains(written)) {
                String near = Names.suggestion(written, names);
                throw new BadInputException("There is no score called " + written + "."
                        + (near.isEmpty() ? " The scores are " + Names.list(names, "and") + "." : near));
            }
            return written;
        });
    }

    /** The named curves, or all if none is named. */
    public static Map<String, Scorer.Curve> curves(Telling telling, List<String> wanted) {
        Supplier<ScoringGraph> graph = Suppliers.memoize(() -> new ScoringGraph(telling));
        Map<String, Scorer.Curve> curves = new LinkedHashMap<>();
        for (String written : wanted.isEmpty() ? names() : wanted) {
            curves.computeIfAbsent(standardName(written), name -> Effect.named(name)
                    .map(effect -> builtIn(effect, telling, graph))
                    .orElseGet(() -> checked(name, Objects.requireNonNull(contributed().get(name)).along(telling))));
        }
        return curves;
    }

    private static Scorer.Curve builtIn(Effect effect, Telling telling, Supplier<ScoringGraph> graph) {
        return switch (effect) {
            case MYSTERY -> new Mystery(telling, graph.get());
            case DRAMATIC_IRONY -> new Irony(telling, graph.get());
            case SUSPENSE -> new Suspense(telling, graph.get());
            case SURPRISE -> new Surprise(telling, false);
            case SURPRISE_LOCAL -> new Surprise(telling, true);
            case GRIEF, RAGE, JOY, REGRET, LOVE, FEAR -> new Emotion(telling, Indicators.of(effect));
        };
    }

    private static Scorer.Curve checked(String name, Scorer.Curve curve) {
        return (beat, explain) -> {
            Score score = curve.at(beat, explain);
            double value = score.orElse(0);
            if (!(value >= 0 && value <= 1)) {
                throw new BadInputException("The contributed score " + name + " gave " + Numbers.text(value)
                        + " at beat " + beat + ". A score must be from 0 to 1.");
            }
            return score;
        };
    }

    private static Map<String, Scorer> contributed() {
        Map<String, Scorer> scorers = new TreeMap<>();
        for (Scorer scorer : Contributions.of(Scorer.class)) {
            String name = scorer.name();
            if (!NAME.matcher(name).matches() || TAKEN.contains(name) || Effect.named(name).isPresent()
                    || scorers.put(name, scorer) != null) {
                throw new BadInputException("The scorer " + scorer.getClass().getName() + " cannot be called \"" + name
                        + "\". It needs a name of its own, in lower case with underscores.");
            }
        }
        return scorers;
    }
}
