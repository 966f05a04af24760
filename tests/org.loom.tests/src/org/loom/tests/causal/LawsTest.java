package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.loom.causal.CausalEngine;
import org.loom.causal.EventChange;
import org.loom.causal.Intervention;
import org.loom.causal.Physics;
import org.loom.causal.Shadow;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.json.WorldJson;
import org.loom.model.Branch;
import org.loom.model.Relation;
import org.loom.story.Conditions;
import org.loom.story.Moment;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.tests.Worlds;

/** The laws that hold on every world. The third, on descendants, is tested with the causal diagram. */
class LawsTest {
    private static final int WORLDS = 250;
    private static final List<Story> STORIES = IntStream.range(0, WORLDS).mapToObj(RandomWorlds::story).toList();
    private static final Physics EVERY_OPTION = new Physics(true, 0.3, true, false);

    @Test
    void aQueryWithNoInterventionChangesNothing() {
        forEachWorld((story, seed) -> {
            for (Physics physics : List.of(Physics.DEFAULT, EVERY_OPTION)) {
                assertUnchanged(story, CausalEngine.of(story).replay(WhatIfQuery.of().under(physics)), seed);
            }
        });
    }

    @Test
    void interventionsThatAgreeWithCanonAtEveryTimeChangeNothing() {
        forEachWorld((story, seed) -> {
            List<Intervention> agreeing = new ArrayList<>();
            story.events().forEach(event -> agreeing.add(new Intervention.SetEvent(event.id(), !event.possible())));
            Collections.shuffle(agreeing, new Random(seed));
            agreeing.subList(4, agreeing.size()).clear();
            agreeing.add(new Intervention.SetTrait("L0", "danger", 0.5));
            story.facts().entities().forEach(entity -> entity.traits().forEach((name, level) -> {
                if (entity.timeline().stream().noneMatch(change -> change.entity().traits().containsKey(name))) {
                    agreeing.add(new Intervention.SetTrait(entity.id(), name, level.value()));
                }
            }));
            assertUnchanged(story, CausalEngine.of(story).replay(WhatIfQuery.of(agreeing)), seed);
        });
    }

    @Test
    void anInterventionPinsItsValueFromItsTimeOn() {
        forEachWorld((story, seed) -> {
            WhatIfQuery query = RandomWorlds.query(story, seed).under(seed % 2 == 0 ? EVERY_OPTION : Physics.DEFAULT);
            Story branch = CausalEngine.of(story).replay(query).story();
            for (long time = query.time() == null ? 0 : query.time(); time < story.chronology().end() + 10; time += 5) {
                for (Intervention given : query.interventions()) {
                    assertTrue(isSet(given, branch.at(time), branch), "seed " + seed + ": " + given + " at " + time);
                }
            }
        });
    }

    @Test
    void theSameQueryGivesTheSameAnswer() {
        forEachWorld((story, seed) -> {
            WhatIfQuery query = RandomWorlds.query(story, seed).under(EVERY_OPTION).given(List.of("P0"));
            Shadow first = CausalEngine.of(story).replay(query);
            Shadow second = CausalEngine.of(Story.of(story.facts())).replay(query);
            assertEquals(first.trace(), second.trace(), "seed " + seed);
            assertEquals(first.world().facts(), second.world().facts(), "seed " + seed);
        });
    }

    @Test
    void aBranchWrittenOutIsASoundWorldWhoseCanonIsThatBranch() {
        int[] changed = { 0 };
        forEachWorld((story, seed) -> {
            String canon = WorldJson.write(story.facts());
            WhatIfQuery query = RandomWorlds.query(story, seed).under(seed % 3 == 0 ? EVERY_OPTION : Physics.DEFAULT)
                    .given(seed % 4 == 0 ? List.of("P0") : List.of());
            Shadow shadow = CausalEngine.of(story).replay(query);
            Story written = Worlds.story(LoomPrinter.print(shadow.world().facts()));

            assertEquals(Branch.SHADOW, written.facts().branch());
            assertEquals(describe(story, shadow.end()), describe(story, written.at(Moment.END)), "seed " + seed);
            assertEquals(written.told().size(), written.told().stream().map(EventFact::told).distinct().count());
            assertEquals(canon, WorldJson.write(story.facts()), "canon is never touched");
            changed[0] += shadow.trace().events().size() > 1 ? 1 : 0;
        });
        assertTrue(changed[0] > WORLDS / 5, "too few queries have any consequence: " + changed[0]);
    }

    @Test
    void aWrittenBranchKeepsTheConditionOfEveryEventThatWasNotIntervenedOn() {
        for (int seed = 0; seed < WORLDS; seed++) {
            Story story = RandomWorlds.story(seed, 12, false);
            WhatIfQuery query = RandomWorlds.query(story, seed);
            Story branch = CausalEngine.of(story).replay(query).story();
            for (EventFact event : story.events()) {
                boolean set = query.interventions().stream()
                        .anyMatch(given -> given.slot().equals(Slot.of(event.id(), Slot.Aspect.OCCURRENCE)));
                assertEquals(set ? null : event.when(), branch.event(event.id()).when(), seed + " " + event.id());
            }
        }
    }

    @Test
    void everyChangedEventHasACause() {
        forEachWorld((story, seed) -> CausalEngine.of(story).replay(RandomWorlds.query(story, seed)).trace().events()
                .forEach(change -> assertEquals(change.reason() == EventChange.Reason.INTERVENTION,
                        change.cause() == null, "seed " + seed + ": " + change)));
    }

    private static void forEachWorld(BiConsumer<Story, Integer> law) {
        IntStream.range(0, WORLDS).forEach(seed -> law.accept(STORIES.get(seed), seed));
    }

    private static void assertUnchanged(Story story, Shadow shadow, int seed) {
        assertEquals(List.of(), shadow.trace().events(), "seed " + seed);
        assertEquals(List.of(), shadow.trace().mutations(), "seed " + seed);
        assertTrue(shadow.differences().isEmpty(), "seed " + seed);
        for (long time = 0; time <= story.chronology().end(); time += 10) {
            assertEquals(describe(story, story.at(time)), describe(story, shadow.story().at(time)), "seed " + seed);
        }
    }

    private static boolean isSet(Intervention given, StoryState state, Story story) {
        if (given instanceof Intervention.SetEvent set) {
            return state.occurs(set.event()) == set.occurs();
        } else if (given instanceof Intervention.SetOwner set) {
            return Objects.equals(state.object(set.object()).owner(), set.owner());
        } else if (given instanceof Intervention.SetChannel set) {
            return state.isOpen(set.channel()) == set.open();
        }
        return Conditions.hold(statement(given), story, state);
    }

    private static Formula statement(Intervention given) {
        if (given instanceof Intervention.SetTrait set) {
            return new Formula.TraitIs(set.subject(), set.trait(), Relation.EQUAL, set.value());
        } else if (given instanceof Intervention.SetAxis set) {
            return new Formula.AxisIs(set.key(), Relation.EQUAL, set.value());
        } else if (given instanceof Intervention.SetMagnitude set) {
            return new Formula.MagnitudeIs(set.worldTrait(), Relation.EQUAL, set.value());
        } else if (given instanceof Intervention.SetStatus set) {
            return new Formula.StatusIs(set.entity(), set.status());
        } else if (given instanceof Intervention.SetLocation set) {
            return new Formula.IsAt(set.subject(), set.location());
        }
        Intervention.SetTruth set = (Intervention.SetTruth) given;
        return new Formula.TruthIs(set.event(), set.truth());
    }

    /** Everything that a state holds, without where in a file it came from. */
    private static List<Object> describe(Story story, StoryState state) {
        List<Object> all = new ArrayList<>();
        story.events().forEach(event -> all.add(event.id() + " " + state.occurs(event.id())));
        story.facts().entities().forEach(entity -> all.add(Portrait.of(state.entity(entity.id()))));
        story.facts().objects().forEach(object -> all.add(state.object(object.id())));
        story.histories().axes().keySet().forEach(key -> all.add(key + " " + state.axis(key)));
        all.add(state.worldTrait("Law").magnitude().value());
        return all;
    }
}
