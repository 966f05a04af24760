package org.loom.causal.internal.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import org.loom.causal.Distributions;
import org.loom.causal.EventChange;
import org.loom.causal.Sampling;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.plan.Plan;
import org.loom.facts.BadInputException;
import org.loom.story.Story;

/** Replays a query many times with noise. Each sample depends only on the seed and its number. */
public final class MonteCarlo {
    /** Every sample's traits are kept for the percentiles; this many take 400 MB. */
    private static final long MAX_VALUES = 50_000_000;

    private record Sample(double[] traits, List<String> turned) {
    }

    private MonteCarlo() {
    }

    public static Distributions run(Plan plan, WhatIfQuery query, Sampling sampling) {
        Story story = plan.story();
        List<Slot> slots = story.facts().entities().stream().flatMap(entity -> QueryCheck.traitsOf(entity, story)
                .stream().map(name -> Slot.trait(entity.id(), name))).toList();
        if ((long) slots.size() * sampling.samples() > MAX_VALUES) {
            throw new BadInputException("This world has " + slots.size() + " traits, so it can take at most "
                    + MAX_VALUES / slots.size() + " samples.");
        }
        List<Sample> samples = IntStream.range(0, sampling.samples()).parallel().mapToObj(number -> {
            BranchState end = Replay.run(plan, query, new Noise(true, sampling.seed(), number, sampling.varyTraits()));
            return new Sample(slots.stream().mapToDouble(slot -> end.entity(slot.node()).trait(slot.key())).toArray(),
                    end.log().events().stream().map(EventChange::event).toList());
        }).toList();

        Map<String, Map<String, Distributions.Spread>> traits = new LinkedHashMap<>();
        IntStream.range(0, slots.size()).forEach(index -> traits
                .computeIfAbsent(slots.get(index).node(), unseen -> new LinkedHashMap<>()).put(slots.get(index).key(),
                        spread(samples.stream().mapToDouble(sample -> sample.traits()[index]).toArray())));
        return new Distributions(traits, shares(samples, story));
    }

    private static Distributions.Spread spread(double[] values) {
        Stats stats = Stats.of(values);
        Map<Integer, Double> percentiles = Quantiles.percentiles().indexes(5, 50, 95).compute(values);
        return new Distributions.Spread(stats.mean(), stats.populationStandardDeviation(), percentiles.get(5),
                percentiles.get(50), percentiles.get(95), values.length);
    }

    private static Map<String, Double> shares(List<Sample> samples, Story story) {
        Map<String, Long> turns = samples.stream().flatMap(sample -> sample.turned().stream())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Map<String, Double> shares = new LinkedHashMap<>();
        story.events().stream().filter(event -> turns.containsKey(event.id())).forEach(event -> {
            double turned = (double) turns.get(event.id()) / samples.size();
            shares.put(event.id(), event.possible() ? turned : 1 - turned);
        });
        return shares;
    }
}
