package org.loom.narrative.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

import com.google.common.collect.Sets;
import org.loom.facts.BeliefFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.narrative.Score;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;
import org.loom.story.StoryState;

/** The told events that one character does not know of, kept up to date as the telling goes on. */
final class BlindSpot {
    private final String character;
    private final Telling telling;
    private final ScoringGraph graph;
    /** For each event, the number of its time among all times. */
    private final int[] slots;
    private final double[] weights;
    private final PrefixSums byTime;
    private final BitSet known = new BitSet();
    private final List<Integer> scenes;
    private final double tau;
    private final double floor;
    private final double multiplier;
    private List<BeliefFact> beliefs = List.of();
    private Set<String> believed = Set.of();
    private int revealed;
    private int pastScenes;
    private int deeds;

    BlindSpot(String character, Telling telling, ScoringGraph graph, int[] slots) {
        this.character = character;
        this.telling = telling;
        this.graph = graph;
        this.slots = slots;
        weights = new double[slots.length];
        byTime = new PrefixSums(slots.length);
        scenes = graph.scenesOf(character);
        scenes.forEach(known::set);
        tau = telling.settings().get(Tunable.IRONY_PROXIMITY_TAU_SYUZHET);
        floor = telling.settings().get(Tunable.IRONY_PROXIMITY_FLOOR);
        multiplier = telling.settings().get(Tunable.IRONY_FALSE_BELIEF_MULT);
    }

    void advance(int count, StoryState frontier) {
        List<BeliefFact> held = frontier.entity(character).beliefs();
        if (!held.equals(beliefs)) {
            beliefs = held;
            believe(Knowing.believedIn(character, held, telling.story()));
        }
        while (revealed < count) {
            reveal(revealed++);
        }
        while (pastScenes < scenes.size() && scenes.get(pastScenes) < count) {
            pastScenes++;
        }
    }

    private void believe(Set<String> targets) {
        Set<String> changed = Sets.symmetricDifference(believed, targets);
        believed = targets;
        for (String target : changed) {
            weigh(graph.number(target));
            graph.deedsOf(target).forEach(this::weigh);
        }
    }

    private void reveal(int number) {
        EventFact event = telling.events().get(number);
        if (event.actors().contains(character)) {
            deeds++;
        }
        if (Knowing.hears(character, event, telling.story())) {
            known.set(number);
            event.targets().stream().mapToInt(graph::number).filter(graph::isEvent).forEach(topic -> {
                known.set(topic);
                weigh(topic);
            });
        }
        weigh(number);
    }

    private void weigh(int number) {
        if (number < 0 || number >= revealed) {
            return;
        }
        EventFact event = telling.events().get(number);
        double weight = 0;
        if (!known.get(number) && !believed.contains(event.id())) {
            boolean misjudged = event.actors().stream()
                    .anyMatch(actor -> believed.contains(actor) && telling.story().is(actor, NodeKind.ENTITY));
            weight = event.intensity() * graph.kind(number).salience() * (misjudged ? multiplier : 1);
        }
        byTime.add(slots[number], weight - weights[number]);
        weights[number] = weight;
    }

    /** In how many told events the character has acted. */
    int deeds() {
        return deeds;
    }

    /** The weight of what they do not know, each event's raised by the nearness of the scene that may expose it. */
    double mass(long beat) {
        double mass = floor * byTime.first(slots.length);
        double counted = 0;
        for (Map.Entry<Integer, Double> closure : closures(beat).entrySet()) {
            double exposed = byTime.first(closure.getKey() + 1);
            mass += (closure.getValue() - floor) * (exposed - counted);
            counted = exposed;
        }
        return Math.max(0, Numbers.tidy(mass));
    }

    /** The parts of {@link #mass}, each times a scale. */
    List<Score.Part> parts(long beat, double scale) {
        NavigableMap<Integer, Double> closures = closures(beat);
        return IntStream.range(0, revealed).filter(event -> weights[event] > 0).mapToObj(event -> {
            Map.Entry<Integer, Double> closure = closures.ceilingEntry(slots[event]);
            return new Score.Part(Score.Role.UNKNOWN, graph.id(event), character, null,
                    scale * weights[event] * (closure == null ? floor : closure.getValue()));
        }).toList();
    }

    /** The coming scenes that are nearer than the floor and later than any before them: time slot to nearness. */
    private NavigableMap<Integer, Double> closures(long beat) {
        NavigableMap<Integer, Double> closures = new TreeMap<>();
        for (int scene : scenes.subList(pastScenes, scenes.size())) {
            double distance = (double) telling.beat(scene) - beat;
            double nearness = Decay.after(distance, tau);
            if (nearness <= floor || distance > Decay.HORIZON * tau) {
                break;
            }
            if (closures.isEmpty() || slots[scene] > closures.lastKey()) {
                closures.put(slots[scene], nearness);
            }
        }
        return closures;
    }
}
