package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.operations.Directing;
import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.Director;
import org.loom.directive.Ranking;
import org.loom.directive.Rejection;
import org.loom.directive.Rejection.Reason;
import org.loom.directive.Target;
import org.loom.facts.EventFact;
import org.loom.facts.io.TextFiles;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.Scores;
import org.loom.story.Story;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

class DirectorTest {
    static final String MANOR = """
            location Hall  location Cellar  location Tower  path Hall <-> Cellar  path Hall <-> Tower locked
            entity Ann { at Hall  trait fear 0.2 inertia 0.1  trait courage 0.8 inertia 0.9 }
            entity Bob { at Cellar  toward Ann affinity -0.6 }
            entity Cy { at Cellar }
            entity Di { at Tower }
            object Knife { owner Bob  affords stab }
            channel Tube { between Cy, Ann, Di intelligibility 0.1 }
            choice Poisoning "Bob poisons the wine" time 10 { by Bob  on Cy  at Cellar }
            outcome Noise "A noise below" time 20 { on Ann  because Poisoning  then Ann.fear = 0.5 }
            possible outcome Ghost time 21 { on Ann  then Ann.fear += 0.5 force 10 strong }
            possible outcome Draught time 22 { on Ann  then Ann.courage -= 0.1 }
            possible choice Descent time 23 { by Di  at Hall }
            choice Invitation time 25 { by Bob }
            choice Supper "Ann sits down to supper" time 30 { by Ann  because Invitation  needs Ann }
            possible choice Refusal time 41 { by Ann  when not Toast  then Ann.fear -= 0.5 force 10 strong }
            outcome Toast "Ann drinks" time 40 { by Bob  on Ann  because Supper }
            utterance Confession time 50 { from Bob to Di about Poisoning says "I did it." true }
            choice Flight time 60 { by Ann  because Toast }
            """;
    private static final Story STORY = Worlds.story(MANOR);
    private static final long SUPPER = 4;

    private static Directive directive(Effect effect, double value) {
        return Directive.of(SUPPER, Target.of(effect, value)).forCast(List.of("Ann", "Bob", "Cy", "Di"));
    }

    private static Ranking rank(Directive directive) {
        return Director.of(STORY, directive).rank();
    }

    private static Candidate candidate(Ranking ranking, String id) {
        return ranking.candidates().stream().filter(each -> each.id().equals(id)).findFirst()
                .orElseThrow(() -> new AssertionError(id + " is not in " + ranking));
    }

    private static Rejection rejection(Ranking ranking, String id) {
        return ranking.rejected().stream().filter(each -> each.id().equals(id)).findFirst()
                .orElseThrow(() -> new AssertionError(id + " is not in " + ranking.rejected()));
    }

    @Test
    void eachCandidateIsScoredOnItsOwnBranch() {
        Ranking ranking = rank(directive(Effect.FEAR, 1));
        assertEquals((0.5 + 0.2) / 2, ranking.canon().scores().get("fear"), Measure.EXACT);
        // The ghost's impact is 0.5 * 0.75, of which inertia takes 0.1.
        assertEquals((0.775 + 0.2) / 2, ranking.winner().scores().get("fear"), Measure.EXACT);
        assertEquals("enable:Ghost", ranking.winner().id());
        assertEquals((0.2 + 0.2) / 2, candidate(ranking, "prevent:Noise").scores().get("fear"), Measure.EXACT);
    }

    @Test
    void theNearestWinsAndNotTheHighest() {
        assertEquals("prevent:Noise", rank(directive(Effect.FEAR, 0.2)).winner().id());
        assertEquals(Candidate.Kind.CANON, rank(directive(Effect.FEAR, 0.35)).winner().kind());
    }

    @Test
    void targetsAreWeighed() {
        Candidate canon = rank(Directive.of(SUPPER, new Target("fear", 1, 3), new Target("joy", 0, 1))).canon();
        assertEquals((3 * 0.65 + 0.5) / 4, canon.loss(), Measure.EXACT);
    }

    @Test
    void aScoreThatDoesNotApplyRanksLast() {
        Story story = Worlds.story("""
                entity Ann
                outcome Smitten { on Ann  then Ann.love = 1 }  outcome Rain  outcome Dusk
                """);
        List<Candidate> ranked = Director.of(story, Directive.of(3, Target.of(Effect.LOVE, 0))).rank().candidates();
        assertEquals(List.of("prevent:Rain", "prevent:Smitten"), ranked.stream().map(Candidate::id).toList());
        assertNull(ranked.get(1).score());
    }

    @Test
    void theImplausibleAreRejectedWithTheirReasons() {
        Ranking ranking = rank(directive(Effect.DRAMATIC_IRONY, 1));
        assertEquals(Reason.SPATIAL, rejection(ranking, "enable:Descent").reason());
        assertEquals(Reason.INERTIA, rejection(ranking, "enable:Draught").reason());
        assertEquals(Reason.LOSES_EVENT, rejection(ranking, "prevent:Invitation").reason());
        assertEquals("Di cannot understand what comes over Tube", rejection(ranking, "tell:Poisoning:Di").because());
    }

    @Test
    void theCallersCandidatesPassTheSameGate() {
        Ranking ranking = rank(directive(Effect.FEAR, 1).proposing(
                Stream.of("Descent=true", "Di.location=Hall", "Ann.fear=1; Ann.courage=0")
                        .map(text -> Directing.proposal(STORY, text, SUPPER)).toList()));
        assertEquals(Reason.SPATIAL, rejection(ranking, "proposal:1").reason());
        assertEquals(Reason.SPATIAL, rejection(ranking, "proposal:2").reason());
        assertEquals(0, candidate(ranking, "proposal:3").loss());
    }

    @Test
    void aRoadTakenReplacesWhatItsConditionExcludes() {
        Candidate refusal = candidate(rank(directive(Effect.FEAR, 0)), "enable:Refusal");
        assertEquals(List.of("Toast", "Flight"), refusal.prevented());
        assertEquals((0.225 + 0.2) / 2, refusal.scores().get("fear"), Measure.EXACT);
    }

    @Test
    void tellingASecretLowersIronyUnlessItIsForbidden() {
        Directive directive = directive(Effect.DRAMATIC_IRONY, 0).forCast(List.of("Ann"));
        Ranking ranking = rank(directive);
        Candidate tell = candidate(ranking, "tell:Poisoning:Ann");
        assertEquals("Cy tells Ann of \"Bob poisons the wine\", over Tube", tell.description());
        assertTrue(tell.loss() < ranking.canon().loss());
        for (String unaware : List.of("Ann", "Ann:Poisoning")) {
            Ranking guarded = rank(directive.within(
                    new Directive.Limits(List.of(Directing.ignorance(STORY, unaware)), List.of(), List.of(), null)));
            assertEquals(Reason.INFORMS, rejection(guarded, "tell:Poisoning:Ann").reason());
        }
    }

    @Test
    void limitsKeepEventsAndWhatIsAlreadyTold() {
        Ranking ranking = rank(directive(Effect.MYSTERY, 1)
                .within(new Directive.Limits(List.of(), List.of("Flight"), List.of(), SUPPER)));
        assertEquals(Reason.LOSES_EVENT, rejection(ranking, "prevent:Toast").reason());
        assertEquals(Reason.TOO_EARLY, rejection(ranking, "enable:Ghost").reason());
        assertTrue(ranking.candidates().stream().noneMatch(each -> each.kind() == Candidate.Kind.REVEAL_LATER));
    }

    @Test
    void retellingHoldsACauseBackUntilTheStorySpeaksOfIt() {
        Director director = Director.of(STORY, directive(Effect.MYSTERY, 1));
        Ranking ranking = director.rank();
        Candidate later = candidate(ranking, "later:Poisoning");
        assertTrue(later.loss() < ranking.canon().loss());
        assertEquals(List.of("Noise", "Invitation", "Supper", "Toast", "Confession", "Poisoning", "Flight"),
                director.stage(later).branch().told().stream().map(EventFact::id).toList());
    }

    @Test
    void everyBranchIsASoundWorldThatScoresAsItsCandidate() {
        Director director = Director.of(STORY, directive(Effect.SUSPENSE, 1));
        Ranking ranking = director.rank();
        assertEquals(EnumSet.complementOf(EnumSet.of(Candidate.Kind.CANON, Candidate.Kind.PROPOSAL)),
                ranking.candidates().stream().map(Candidate::kind).collect(Collectors.toSet()));
        for (Candidate candidate : ranking.candidates()) {
            Director.Staging staging = director.stage(candidate);
            Story reread = Worlds.story(WorldFiles.text(staging.branch().facts(), Format.LOOM));
            ScoreQuery query = ScoreQuery.ALL.forCast(ranking.cast())
                    .at(List.of(staging.renderer().syuzhetWindow().to()));
            assertEquals(candidate.scores().get("suspense"), Scores.of(reread, query).curve("suspense")[0],
                    Measure.EXACT, candidate.id());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "fear | 4 | such as suspense=0.6", "feer=1 | 4 | Did you mean fear?",
        "fear=2 | 4 | from 0 to 1", "fear=0,5 | 4 | decimal comma", "fear=1:0 | 4 | above 0",
        "fear=1 | 99 | runs from 1 to 7", "fear=1 | Super | Did you mean Supper?" })
    void aWrongCallSaysWhatIsWrong(String target, String at, String message, @TempDir Path folder) {
        Path file = folder.resolve("manor.loom");
        TextFiles.write(file, MANOR);
        Cli run = Cli.run("direct", file, "--target", target, "--at", at);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(message), run.err());
    }
}
