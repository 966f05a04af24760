package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.loom.facts.AxisHistory;
import org.loom.facts.AxisKey;
import org.loom.facts.BeliefFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.SnapshotFact;
import org.loom.facts.Source;
import org.loom.model.Axis;
import org.loom.model.Relation;
import org.loom.model.Status;
import org.loom.model.Truth;

class LoweringTest {

    @Test
    void theTollHouseReadsAsItIsWritten() {
        Facts facts = Samples.facts(Samples.TOLL_HOUSE);
        assertEquals("The Toll House", facts.title());
        assertEquals(List.of("BramLies 20 1", "OdaSigns 30 2", "OdaInspects 31 2", "SaltFound 40 3", "SaltHidden 10 4"),
                moments(facts));
        assertEquals("Toll House", facts.locations().get(0).label());
        assertEquals("One room above the river stairs", facts.locations().get(0).description());
        assertEquals(Map.of("Ilse", 0.2), facts.channels().get(0).intelligibility());
        assertEquals(List.of("Bram"), facts.events().get(0).actors());
        assertEquals(Truth.FALSE, facts.events().get(0).speech().truth());
        assertEquals("BramLies and Oda.trust > 0.5", FormulaText.of(facts.events().get(1).when()));
        assertEquals(List.of("SaltHidden>BramLies chain_reaction psychological 10 null null",
                "BramLies>Oda mutation epistemic 20 belief null",
                "Ledger>OdaSigns affordance_gate physical 30 null null",
                "OdaInspects>Oda mutation physical 31 location null",
                "SaltHidden>SaltFound chain_reaction physical 10 null null",
                "SaltFound>Oda mutation psychological 40 guilt 0.6"), edges(facts));
        assertEquals(new Formula.TraitIs("Oda", "trust", Relation.EQUAL, 0.2),
                facts.whatIfs().get(0).interventions().get(0).formula());
        assertEquals("OdaSigns", facts.expectations().get(0).anchor());
    }

    @Test
    void aBeliefTakesItsProvenanceFromItsEvent() {
        BeliefFact belief = Samples.facts(Samples.TOLL_HOUSE).entities().get(0).timeline().get(0).entity().beliefs()
                .get(0);
        assertEquals("BramLies", belief.event());
        assertEquals("Tube", belief.channel());
        assertEquals(20, belief.established());
        assertEquals("then Oda believes Ferry \"The ferry is empty\" confidence 0.9", Samples.text(belief.origin()));
    }

    @Test
    void timeAndTellingFollowOn() {
        assertEquals(List.of("P 1 0", "A 2 1", "B 50 7", "Q 51 7", "C 52 8"), moments(Samples.facts(
                "possible choice P  choice A  choice B time 50 told 7  possible choice Q  choice C")));
    }

    @Test
    void stepsFollowTimeAndSkipPossibleEvents() {
        Facts facts = Samples.facts("""
                entity A { trait guilt 0.1 inertia 0.2 }
                choice Late time 9 { then A.guilt += 0.9 }
                possible choice Maybe time 5 { then A.guilt -= 0.1 }
                choice Early time 2 { then A.guilt += 0.2 inertia 0.6  then A is dead }
                """);
        List<SnapshotFact> timeline = facts.entities().get(0).timeline();
        assertEquals(List.of("1.0 0.6", "0.2 0.6", "0.3 0.6"), timeline.stream()
                .map(change -> change.entity().traits().get("guilt"))
                .map(level -> level.value() + " " + level.inertia()).toList());
        assertEquals(Status.DEAD, timeline.get(2).entity().status());
        assertEquals(Arrays.asList(0.7, -0.1, 0.2, null), facts.edges().stream().map(EdgeFact::delta).toList());
    }

    @Test
    void anAxisTakesTheValuesThatEventsGiveIt() {
        Facts facts = Samples.facts("""
                entity A { toward B power 0.4 inertia 0.5  toward B fear 0.1 }  entity B
                choice Second time 7 { then A.power toward B -= 0.2 }
                choice First time 3 { then A.power toward B = -0.4 }
                """);
        AxisHistory history = AxisHistory.of(facts).get(new AxisKey("A", "B", Axis.POWER_DYNAMIC));
        assertEquals(List.of(0.4, -0.4, -0.6), List.of(history.at(0), history.at(3), history.at(7)));
        assertEquals(List.of(-0.4, -1.0), facts.edges().stream().map(EdgeFact::delta).toList());
        assertEquals(1, facts.relationships().size());
        assertEquals(7, facts.relationships().get(0).metrics().get(Axis.POWER_DYNAMIC).updated());
        assertEquals(List.of(), facts.entities().get(0).timeline());
    }

    @Test
    void anObjectIsCarriedOffAndPutDown() {
        List<SnapshotFact> timeline = Samples.facts("""
                location Hall  location Yard  entity A  entity B  object Key { at Hall }
                choice Takes { then A has Key }
                choice Gives { then B has Key  then A drops Key }
                choice Drops { at Yard  then B drops Key }
                """).objects().get(0).timeline();
        assertEquals(List.of("A true false null", "B true false null", "null false true Yard"), timeline.stream()
                .map(change -> change.object().owner() + " " + change.object().unplaced() + " "
                        + change.object().unowned() + " " + change.location()).toList());
    }

    @Test
    void ranksComeFirstAndTheTextBreaksTies() {
        assertEquals(List.of("C", "B", "A", "D"), Samples.facts("entity A  entity B #2  entity C #1  entity D")
                .entities().stream().map(EntityFact::id).toList());
    }

    @Test
    void undeclaredNamesReachTheFactsAsTheyAreSpelt() {
        Facts facts = Samples.facts("location Hall  choice A { by Hall, `no one`  because Gone  then Nemo is dead }");
        assertEquals(List.of("Hall", "no one"), facts.events().get(0).actors());
        assertEquals(List.of("Gone>A chain_reaction physical 1 null null", "A>Nemo mutation physical 1 status null"),
                edges(facts));
    }

    @Test
    void keptJsonHasOneSpelling() {
        assertEquals("{\"a\":[1.50,true,null],\"b\":{\"c\":\"x/  y\\n\"}}",
                Samples.facts("keep { \"a\": [1.50, true, null], /* why */ \u201Cb\u201D: {\"c\": \"x\\/  y\\n\"} }")
                        .extra());
    }

    @Test
    void aLongChainIsReadWhole() {
        String text = "entity A { trait x 0 }  choice E0\n" + IntStream.range(1, 10_000)
                .mapToObj(i -> "choice E" + i + " { because E" + (i - 1) + "  then A.x += 0.0001 }\n")
                .collect(Collectors.joining());
        List<SnapshotFact> timeline = Samples.facts(text).entities().get(0).timeline();
        assertEquals(0.9999, timeline.get(timeline.size() - 1).entity().traits().get("x").value());
    }

    @Test
    void severalThreadsReadAlike() {
        List<Source> samples = Samples.ofTheReference();
        Function<Source, String> meaning = sample -> Samples.meaning(Samples.facts(sample.text()))
                + Samples.read(sample.text() + " entiy").findings();
        assertEquals(samples.stream().map(meaning).toList(), samples.parallelStream().map(meaning).toList());
    }

    private static List<String> moments(Facts facts) {
        return facts.events().stream().map(event -> event.id() + " " + event.time() + " " + event.told()).toList();
    }

    private static List<String> edges(Facts facts) {
        return facts.edges().stream().map(edge -> edge.source() + ">" + edge.target() + " " + edge.modality() + " "
                + edge.mechanism() + " " + edge.time() + " " + edge.trait() + " " + edge.delta()).toList();
    }
}
