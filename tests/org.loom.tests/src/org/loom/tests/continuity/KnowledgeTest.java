package org.loom.tests.continuity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.continuity.Awareness;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.Knowledge;
import org.loom.continuity.KnowledgeTable;
import org.loom.continuity.Point;
import org.loom.facts.Formula;
import org.loom.facts.check.Contributions;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.loom.story.TermJudge;
import org.loom.tests.Worlds;

class KnowledgeTest {
    static final String THEFT = """
            location Vault  location Yard  path Vault <-> Yard
            entity Thief { at Vault }  entity Guard { at Vault }  entity Sleeper { at Vault  unconscious }
            entity Owner { at Yard }  entity Clerk { at Yard }  entity Spy { at Yard }  entity Dog { at Yard }
            channel Wire { between Guard, Clerk, Spy intelligibility 0.5, Dog intelligibility 0.4 }
            utterance Denial time 20 {
                from Thief to Owner  about Theft  says "All is safe." false
                then Owner believes Vault "Full"
            }
            utterance Report time 30 { from Guard to Clerk via Wire  about Theft true }
            choice Theft time 10 { by Thief  on Owner  at Vault }
            revelation Count time 40 { by Owner  because Theft  then Owner forgets Vault }
            outcome Rain time 50
            """;

    private static String words(String world, String character, String event, long time) {
        Story story = Worlds.story(world);
        return Knowledge.of(story).ofCharacter(character, event, Point.atTime(story, time)).words();
    }

    @ParameterizedTest
    @CsvSource({ "Thief, 9, ''", "Thief, 10, took part", "Guard, 10, was present", "Sleeper, 99, ''", "Owner, 10, ''",
        "Owner, 20, misled", "Owner, 40, found out", "Clerk, 29, ''", "Clerk, 30, was told", "Spy, 30, overheard",
        "Dog, 99, ''" })
    void eachLearnsInTheirOwnWay(String character, long time, String expected) {
        assertEquals(expected, words(THEFT, character, "Theft", time));
    }

    @ParameterizedTest
    @CsvSource({ "'A, B, C', was told, overheard", "'A, B, C simplex', was told, ''",
        "'A, B, C broadcast', was told, overheard", "'B, A, C broadcast', was told, ''",
        "'A, B, C until 2', was told, ''", "'A, B intelligibility 0.29, C', '', overheard",
        "'A, B intelligibility 0.3, C intelligibility 0.3', was told, ''" })
    void aChannelDecidesWhoHears(String channel, String addressee, String bystander) {
        String world = "entity A  entity B  entity C  channel Wire { between " + channel
                + " }  choice Deed { by A }  utterance Call { from A to B via Wire  about Deed }";
        assertEquals(List.of(addressee, bystander), List.of(words(world, "B", "Deed", 9), words(world, "C", "Deed",
                9)));
    }

    @ParameterizedTest
    @CsvSource({ "at Deck, overheard", "'', ''" })
    void aHiddenListenerHearsOnlyAtAStatedPlace(String place, String expected) {
        assertEquals(expected, words("location Deck  entity A { at Deck }  entity Boy { at Deck }\n"
                + "choice Deed { by A }  utterance Plot { from A  about Deed " + place + " }", "Boy", "Deed", 9));
    }

    @ParameterizedTest
    @CsvSource({ "5, was present", "4, ''" })
    void whoeverActsThereAtThatTimeIsPresent(long time, String expected) {
        assertEquals(expected, words("location Park  entity A  entity B  choice Flight time 5 { by A  at Park }\n"
                + "choice Ambush time " + time + " { by B  at Park }", "B", "Flight", 9));
    }

    @Test
    void aProphecyIsNotKnowledge() {
        assertEquals("", words("entity A  entity B  utterance Omen { from A to B  about Fall performative }\n"
                + "outcome Fall", "B", "Fall", 9));
    }

    @Test
    void aLieDoesNotFoolAWitness() {
        assertEquals("took part", words("entity A  entity B  choice Blow { by A  on B }\n"
                + "utterance Denial { from A to B  about Blow false }", "B", "Blow", 9));
    }

    @ParameterizedTest
    @CsvSource({ "1, ''", "2, misled", "3, believes", "4, ''" })
    void aSleepwalkerForgetsAndHasToLearn(long time, String expected) {
        assertEquals(expected, words("""
                entity A
                outcome Walk { by A  then A forgets Walk }
                outcome Guess { then A believes Walk "A burglar" mistaken }
                outcome Proof { then A believes Walk "Myself" instead }
                outcome Blow { then A forgets Walk }
                """, "A", "Walk", time));
    }

    @Test
    void falseBeliefsLastUntilTheyAreGivenUp() {
        Story story = Worlds.story(THEFT);
        Knowledge knowledge = Knowledge.of(story);
        assertEquals(List.of(new FalseBelief("Owner", "Vault", "Full", 0.8, 20, "Denial", "Thief")),
                knowledge.falseBeliefs("Owner", Point.atTime(story, 39)));
        assertEquals(List.of(), knowledge.falseBeliefs("Owner", Point.atTime(story, 19)));
        assertEquals(List.of(), knowledge.falseBeliefs("Owner", Point.END));
    }

    @Test
    void seeingThroughALiarIsNoFalseBelief() {
        Story story = Worlds.story(
                "entity A  entity B  utterance Fib { from A to B false  then B believes A \"Liar\" }");
        assertEquals(List.of(), Knowledge.of(story).falseBeliefs("B", Point.END));
    }

    @ParameterizedTest
    @CsvSource({ "0, ''", "1, misled", "2, was told" })
    void theReaderFollowsTheTelling(long told, String expected) {
        Story story = Worlds.story(THEFT);
        assertEquals(expected, Knowledge.of(story).ofReader("Theft", Point.atTelling(story, told)).words());
    }

    @Test
    void theTableHasARowForEachSecret() {
        KnowledgeTable table = Knowledge.of(Worlds.story(THEFT)).table(Point.END);
        assertEquals(List.of("Theft", "Report"), table.rows().stream().map(KnowledgeTable.Row::event).toList());
        assertEquals(List.of(true, true, false, true, true, true, false),
                table.rows().get(0).cells().stream().map(Awareness::knows).toList());
        Story story = Worlds.story(THEFT);
        assertEquals(List.of("Theft"), Knowledge.of(story).table(Point.atTime(story, 20)).rows().stream()
                .map(KnowledgeTable.Row::event).toList());
    }

    @Test
    void theJudgeAnswersExpectationsOfKnowledge() {
        Subject subject = Worlds.world(THEFT).subject();
        List<TermJudge.Verdict> verdicts = Stream.of("Denial", "Count")
                .flatMap(anchor -> Contributions.of(TermJudge.class).stream()
                        .flatMap(judge -> judge.judge(new Formula.Knows("Owner", "Theft"), subject, anchor).stream()))
                .toList();
        assertEquals(List.of(
                new TermJudge.Verdict(false,
                        "Owner is misled about Theft (was told falsely by Thief in Denial: \"All is safe.\")"),
                new TermJudge.Verdict(true, "Owner knows of Theft (found out in Count)")), verdicts);
    }
}
