package org.loom.tests.story;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.facts.BadInputException;
import org.loom.facts.BeliefFact;
import org.loom.facts.EventFact;
import org.loom.story.Conditions;
import org.loom.story.EntityState;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** Reconstruct, and the order of events. */
class StoryTest {
    private static final Story STORY = Worlds.story("""
            location Room  location Boat
            entity Oda "Oda, toll clerk" {
                at Room  trait guilt 0.1  believes Room "It will be searched" since 35
            }
            entity SmithA "Smith, the elder"  entity SmithB "Smith, the younger"
            object Key { at Room }
            outcome Found time 40 { then Oda.guilt = 0.7  then Oda at Boat  then Oda believes Boat "Salt" instead }
            outcome Lie time 20 { then Oda believes Boat "Empty"  then Oda has Key }
            possible outcome Confesses time 30 { then Oda.guilt = 0 }
            outcome Shame time 40 { because Found  then Oda.guilt = 0.9 }
            """);

    @ParameterizedTest
    @CsvSource({ "19, 0.1, Room, ''", "20, 0.1, Room, Empty", "35, 0.1, Room, It will be searched+Empty",
        "40, 0.9, Boat, It will be searched+Salt" })
    void stateStepsAtEachSnapshot(long time, double guilt, String place, String beliefs) {
        EntityState oda = STORY.at(time).entity("Oda");

        assertEquals(guilt, oda.trait("guilt"));
        assertEquals(place, oda.location());
        assertEquals(beliefs, oda.beliefs().stream().map(BeliefFact::text).collect(Collectors.joining("+")));
    }

    @Test
    void anEventSeesWhatEarlierEventsOfItsOwnTimeDid() {
        assertEquals(0.1, STORY.before(STORY.event("Found")).entity("Oda").trait("guilt"));
        assertEquals(0.7, STORY.before(STORY.event("Shame")).entity("Oda").trait("guilt"));
    }

    @Test
    void anObjectGoesWhereItsOwnerGoes() {
        assertEquals(Optional.of("Boat"), Conditions.placeOf("Key", STORY, STORY.at(40)));
    }

    @Test
    void theTwoOrdersDiffer() {
        assertEquals(List.of("Found", "Lie", "Shame"), STORY.told().stream().map(EventFact::id).toList());
        assertEquals(List.of("Lie", "Confesses", "Found", "Shame"),
                STORY.events().stream().map(EventFact::id).toList());
    }

    @Test
    void anEpithetIsLeftOutUnlessItTellsTwoApart() {
        assertEquals(List.of("Oda", "Smith, the elder"), List.of(STORY.name("Oda"), STORY.name("SmithA")));
    }

    @Test
    void aNameIsFoundWithItsPrefixAndANearMissIsSuggested() {
        assertEquals("Found", STORY.event("EVT_Found").id());
        assertEquals("This world has no event called Fuond. Did you mean Found?",
                assertThrows(BadInputException.class, () -> STORY.event("Fuond")).getMessage());
        assertEquals("Oda is a character, not an event.",
                assertThrows(BadInputException.class, () -> STORY.event("Oda")).getMessage());
    }
}
