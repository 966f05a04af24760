package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.plan.Plan;
import org.loom.dsl.LoomFiles;
import org.loom.facts.AxisKey;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Validation;
import org.loom.model.Axis;
import org.loom.model.Necessity;
import org.loom.model.Status;
import org.loom.model.Truth;
import org.loom.story.Story;

/**
 * Seeded, sloppy worlds with no fault of form: shared times, snapshots dated before their trigger, beliefs from later
 * events, locks, gates, ambient cycles, conditions over every kind of state, and possible events.
 */
public final class RandomWorlds {
    private static final int PEOPLE = 4;
    private static final int PLACES = 3;
    private static final List<String> TRAITS = List.of("fear", "guilt", "hope");

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final int events;
    private final boolean early;

    private RandomWorlds(long seed, int events, boolean early) {
        this.random = new Random(seed * 7919 + 13);
        this.events = events;
        this.early = early;
    }

    /** A world of 12 events, E0 to E11. */
    public static Story story(long seed) {
        return story(seed, 12, true);
    }

    /**
     * @param early whether some changes are dated before the event that brings them
     */
    public static Story story(long seed, int events, boolean early) {
        Facts facts = LoomFiles.read("random.loom", new RandomWorlds(seed, events, early).write()).facts();
        // Conditions are drawn blindly, so those that canon contradicts are turned round, or else dropped.
        for (boolean drop : List.of(false, true)) {
            List<EventFact> wrong = Plan.of(Story.of(facts)).contradictions();
            facts = facts.withPlot(facts.events().stream().map(event -> !wrong.contains(event) ? event
                    : event.occurring(!event.possible(), drop ? null : new Formula.Not(event.when()))).toList(),
                    facts.edges());
        }
        assertEquals(List.of(), Validation.ofForm(facts).stream().filter(Finding::isError).toList());
        return Story.of(facts);
    }

    /** One to three interventions on different variables, sometimes from a time in mid-story. */
    public static WhatIfQuery query(Story story, long seed) {
        RandomWorlds draw = new RandomWorlds(-seed - 1, story.events().size(), false);
        Map<Slot, Intervention> chosen = new LinkedHashMap<>();
        for (int count = 1 + draw.random.nextInt(3); count > 0; count--) {
            Intervention given = draw.intervention(story);
            chosen.putIfAbsent(given.slot(), given);
        }
        if (chosen.containsKey(Slot.of("Tool", Slot.Aspect.LOCATION))) {
            chosen.remove(Slot.of("Tool", Slot.Aspect.OWNER));
        }
        return WhatIfQuery.of(List.copyOf(chosen.values()))
                .from(draw.chance(0.4) ? Long.valueOf(draw.random.nextInt((int) story.chronology().end() + 1)) : null);
    }

    private Intervention intervention(Story story) {
        EventFact event = story.event("E" + random.nextInt(events));
        return switch (random.nextInt(13)) {
            case 0, 1 -> new Intervention.SetTrait(person(), pick(TRAITS), level());
            case 2 -> new Intervention.SetAxis(new AxisKey("P0", "P1", Axis.AFFINITY), level());
            case 3 -> new Intervention.SetStatus(person(), pick(Status.VALUES));
            case 4 -> new Intervention.SetLocation(chance(0.7) ? person() : "Tool", place());
            case 5 -> new Intervention.SetOwner(pick(List.of("Key", "Tool")), chance(0.7) ? person() : null);
            case 6 -> new Intervention.SetChannel("Wire", false);
            case 7 -> new Intervention.SetMagnitude("Law", chance(0.5) ? 0 : level());
            case 8 -> new Intervention.SetTruth(event.id(), Truth.FALSE);
            case 9 -> new Intervention.SetTrait("L0", "danger", level());
            default -> new Intervention.SetEvent(event.id(), event.possible() == chance(0.9));
        };
    }

    private String write() {
        line("location L0 { ambient danger 0.5 } location L1 location L2 object Gate");
        line("path L0 <-> L1  path L1 <-> L2 locked behind Gate");
        line("object Key { owner P0  affords unlock }  object Tool { at L0 }");
        line("channel Wire { between P0, P1, P2  until " + 4 * events + " }  world trait Law { magnitude 0.6 }");
        for (int person = 0; person < PEOPLE; person++) {
            line("entity P" + person + " { at " + place() + "  toward P" + (person + 1) % PEOPLE + " affinity "
                    + (chance(0.5) ? "finally " : "") + level());
            TRAITS.forEach(trait -> line("trait " + trait + " " + level() + " inertia 0." + random.nextInt(4)));
            line(early && chance(0.3) ? "believes Law \"It holds\" through E" + random.nextInt(events) + " }" : "}");
        }
        long time = 10;
        for (int event = 0; event < events; event++) {
            time += chance(0.25) ? 0 : 10;
            event(event, time);
        }
        for (int edge = 0; edge < 4; edge++) {
            line("link " + pick(List.of("L0", "Law", person(), person())) + " sways " + person()
                    + " force 10 strong mechanism dread since " + 20 * random.nextInt(1 + events / 2));
        }
        return text.toString();
    }

    private void event(int number, long time) {
        line((chance(0.2) ? "possible " : "") + "utterance E" + number + " time " + time + " { by " + person());
        maybe(0.4, "at " + place());
        maybe(0.2, "via Wire");
        maybe(0.5, "true");
        maybe(0.3, "needs " + pick(List.of("Tool", "Law", person())));
        maybe(0.15, "because Law");
        for (int cause = number == 0 ? 0 : random.nextInt(3); cause > 0; cause--) {
            line("because E" + random.nextInt(number) + " " + pick(Necessity.VALUES).getLiteral());
        }
        maybe(0.45, "when " + term(number) + (chance(0.5) ? pick(List.of(" and ", " or ")) + term(number) : ""));
        maybe(0.7, "then " + person() + "." + pick(TRAITS) + " = " + level() + " force 10 strong");
        maybe(0.3, "then P0.affinity toward P1 = " + level() + " force 10 strong");
        maybe(0.15, "shifts P1.fear toward P3 0.9 force 10 strong");
        maybe(0.15, "then " + person() + " is " + pick(Status.VALUES).getLiteral());
        maybe(0.3, "then " + person() + " at " + place());
        maybe(0.2, "then " + person() + " has " + pick(List.of("Key", "Tool")));
        maybe(0.1, "then Law = " + level() + " force 10 strong");
        maybe(0.3, "then " + person() + " believes Law \"Rumour " + number + "\"" + (chance(0.5) ? " instead" : ""));
        maybe(early ? 0.1 : 0, "change " + person() + " time " + (time - 15) + " { trait hope " + level() + " }");
        line("}");
    }

    private String term(int before) {
        return switch (random.nextInt(before == 0 ? 8 : 13)) {
            case 0, 1 -> person() + "." + pick(TRAITS) + " > 0.5";
            case 2 -> "P0.affinity toward P1 < 0.5";
            case 3 -> person() + " is " + pick(List.of("alive", "at " + place()));
            case 4 -> person() + " has Key";
            case 5 -> person() + " believes Law";
            case 6 -> "Law >= 0.5";
            case 7 -> "Tool is at " + place();
            default -> "E" + random.nextInt(before);
        };
    }

    private void maybe(double probability, String clause) {
        if (chance(probability)) {
            line(clause);
        }
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String person() {
        return "P" + random.nextInt(PEOPLE);
    }

    private String place() {
        return "L" + random.nextInt(PLACES);
    }

    private double level() {
        return random.nextInt(11) / 10.0;
    }
}
