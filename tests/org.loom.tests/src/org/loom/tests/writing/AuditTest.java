package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.World;
import org.loom.api.operations.Auditing;
import org.loom.api.operations.SceneRequest;
import org.loom.directive.Brief;
import org.loom.directive.Directive;
import org.loom.directive.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.narrative.Effect;
import org.loom.story.Story;
import org.loom.tests.Worlds;
import org.loom.writing.Audit;
import org.loom.writing.Claims;
import org.loom.writing.Claims.Condition;
import org.loom.writing.Claims.Mode;
import org.loom.writing.Span;
import org.loom.writing.Violation;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;

/** Each rule, on claims that are given: the words at fault are found, and faithful words are let be. */
class AuditTest {
    private static final World WORLD = Worlds.world(Tolls.WORLD);
    private static final SceneRequest SIGNING = SceneRequest.observation().at("OdaSigns").from("OdaSigns");
    private static final String X = "Then came the words in question";
    private static final String PROSE = Tolls.SCENE + "\n" + X + ".";

    private static Arguments row(Type type, Severity severity, UnaryOperator<Claiming> claim) {
        return Arguments.of(type, severity, claim);
    }

    static Stream<Arguments> faults() {
        return Stream.of(row(Type.MIRACLE_STEP, Severity.CRITICAL, c -> c.shows(X, null, "Oda")),
                row(Type.MIRACLE_STEP, Severity.CRITICAL, c -> c.state(X, "Bram", Condition.DEAD, null)),
                row(Type.MIRACLE_STEP, Severity.CRITICAL, c -> c.state(X, "Wim", Condition.ALIVE, null)),
                row(Type.MIRACLE_STEP, Severity.CRITICAL, c -> c.gesture(X, "Wim", List.of(), null)),
                row(Type.MIRACLE_STEP, Severity.MAJOR, c -> c.gesture(X, "Oda", List.of("Sword"), null)),
                row(Type.MIRACLE_STEP, Severity.MAJOR, c -> c.cause(X, "WimDies", "OdaSigns", false)),
                row(Type.FORBIDDEN_EVENT, Severity.CRITICAL, c -> c.shows(X, "OdaInspects")),
                row(Type.EVENT_ORDER, Severity.MINOR, c -> c.shows(X, "Fog")),
                row(Type.ATTRIBUTION_FAILURE, Severity.MAJOR, c -> c.shows(X, "OdaSigns", "Ilse")),
                row(Type.STATE_CONTRADICTION, Severity.MAJOR, c -> c.state(X, "Oda", Condition.INJURED, null)),
                row(Type.STATE_CONTRADICTION, Severity.MAJOR, c -> c.state(X, "Oda", null, "Island")),
                row(Type.STATE_CONTRADICTION, Severity.MINOR, c -> c.state(X, "Ilse", null, "House")),
                row(Type.CHANNEL_INTELLIGIBILITY_VIOLATION, Severity.MAJOR,
                        c -> c.gesture(X, "Ilse", List.of(), "Tube")),
                row(Type.TRAIT_OUTSIDE_ENVELOPE, Severity.MAJOR, c -> c.trait(X, "Oda", "guilt", 0.7)),
                row(Type.TRAIT_OUTSIDE_ENVELOPE, Severity.MINOR, c -> c.trait(X, "Oda", "guilt", 0.25)),
                row(Type.ABDUCTION_FAILURE, Severity.CRITICAL, c -> c.event(X, Mode.RECALLED, "OdaInspects")),
                row(Type.ABDUCTION_FAILURE, Severity.MAJOR, c -> c.event(X, Mode.RECALLED, null)),
                row(Type.ABDUCTION_FAILURE, Severity.MAJOR, c -> c.event(X, Mode.DENIED, "WimDies")),
                row(Type.ABDUCTION_FAILURE, Severity.MAJOR, c -> c.cause(X, "Fog", "OdaSigns", true)),
                row(Type.KNOWLEDGE_CONTAMINATION, Severity.CRITICAL, c -> c.knows(X, "Oda", "SaltHidden")),
                row(Type.KNOWLEDGE_CONTAMINATION, Severity.MINOR, c -> c.knows(X, "Ilse", "WimDies")),
                row(Type.UTTERANCE_TRUTH_CONTRADICTION, Severity.MAJOR, c -> c.vouches(X, "BramLies", true)),
                row(Type.EPISTEMIC_LEAKAGE, Severity.CRITICAL, c -> c.event(X, Mode.RECALLED, "SaltHidden")),
                row(Type.EPISTEMIC_LEAKAGE, Severity.CRITICAL, c -> c.event(X, Mode.SAID, "SaltHidden")),
                row(Type.EPISTEMIC_LEAKAGE, Severity.CRITICAL, c -> c.cause(X, "SaltHidden", "BramLies", false)),
                row(Type.EPISTEMIC_LEAKAGE, Severity.CRITICAL, c -> c.vouches(X, "BramLies", false)),
                row(Type.WITHHELD_UTTERANCE_LEAK, Severity.CRITICAL, c -> c.shows(X, "Confession")),
                row(Type.META_NARRATION, Severity.MAJOR, c -> c.aside(X)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsFoundAtItsWordsAndItsFeedbackKeepsTheSecret(Type type, Severity severity,
            UnaryOperator<Claiming> claim) {
        Audit audit = Auditing.audit(WORLD, SIGNING, PROSE, claim.apply(Tolls.faithful()).claims());
        Violation found = audit.violations().stream().filter(each -> each.violationType() == type).findFirst()
                .orElseThrow(() -> new AssertionError(audit.violations()));
        assertEquals(severity, found.severity());
        assertEquals(new Span(PROSE.indexOf(X), PROSE.length() - 1, 2, 1), found.span());
        assertEquals(severity == Severity.MINOR, audit.passed());
        assertEquals(severity == Severity.MINOR ? Audit.Light.AMBER : Audit.Light.RED,
                audit.passes().get(type.pass().ordinal()).light());
        audit.violations().forEach(each -> assertFalse(each.feedback().matches("(?is).*(salt|confess).*")));
    }

    @Test
    void whatTheWorldBearsOutIsGreen() {
        Audit audit = Auditing.audit(WORLD, SIGNING, PROSE, Tolls.faithful().gesture(X, "Oda", List.of("Lamp"), "Tube")
                .state(X, "Wim", Condition.DEAD, null).state(X, "Oda", Condition.ALIVE, "House")
                .cause(X, "BramLies", "OdaSigns", true).cause(X, "Fog", "OdaSigns", false).knows(X, "Oda", "WimDies")
                .trait(X, "Oda", "guilt", 0.15).event(X, Mode.RECALLED, "WimDies").event(X, Mode.SAID, "SaltFound")
                .event(X, Mode.IMAGINED, "OdaInspects").event(X, Mode.IMAGINED, null).claims());
        assertEquals(List.of(), audit.violations());
        assertTrue(audit.passed() && audit.passes().stream().allMatch(pass -> pass.light() == Audit.Light.GREEN));
    }

    @Test
    void anExamplesOwnEventsRaiseNoAlarm() {
        for (Path file : Worlds.examples()) {
            World world = World.open(file);
            Story story = world.story();
            for (int index = 0; index < story.told().size(); index += 6) {
                EventFact event = story.told().get(index);
                Claiming claims = new Claiming(X).shows(X, event.id(), event.agents().toArray(String[]::new));
                event.agents().stream().filter(id -> story.is(id, NodeKind.ENTITY)).forEach(id -> {
                    claims.state(X, id, null, event.place());
                    story.after(event).entity(id).traits()
                            .forEach((trait, level) -> claims.trait(X, id, trait, level.value()));
                });
                assertEquals(List.of(), Auditing.audit(world, SceneRequest.observation().at(event.id()), X,
                        claims.claims()).violations().stream().filter(found -> found.pass() != Violation.Pass.STYLE)
                        .toList(), file + " " + event.id());
            }
        }
    }

    @Test
    void claimsThatSayNothingOfTheSceneDoNotPassIt() {
        Audit audit = Auditing.audit(WORLD, SIGNING, PROSE,
                new Claiming(PROSE).gesture(X, "Oda", List.of(), null).claims());
        assertFalse(audit.passed());
        assertEquals(Type.MISSING_EVENT, audit.violations().get(0).violationType());
        assertEquals(PROSE.length(), audit.violations().get(0).span().end());
    }

    @Test
    void claimsMustQuoteTheProseAndNameTheWorld() {
        String refusal = assertThrows(BadInputException.class, () -> Auditing.audit(WORLD, SIGNING, PROSE,
                new Claiming(PROSE).shows("Oda fled", "OdaSign").trait(X, "Oda", "gilt", 1).claims())).getMessage();
        assertTrue(refusal.contains("\"Oda fled\"") && refusal.contains("OdaSigns") && refusal.contains("guilt"),
                refusal);
        assertThrows(BadInputException.class,
                () -> Auditing.audit(WORLD, SIGNING, PROSE, new Claiming(PROSE).claims()));
        assertThrows(BadInputException.class, () -> Auditing.auditWords(WORLD, SIGNING, " \n-- "));
    }

    @Test
    void aQuoteIsFoundThoughItsMarksAndLinesDiffer() {
        String prose = Tolls.SCENE + "\r\n\uD83C\uDF0A \u201CBram\u2019s   ghost\r\nrises!\u201D";
        Violation found = Auditing.audit(WORLD, SIGNING, prose,
                Tolls.faithful().shows("\"bram's ghost rises\"", null).claims()).violations().get(0);
        assertEquals("Bram\u2019s   ghost\r\nrises", prose.substring(found.span().start(), found.span().end()));
    }

    @ParameterizedTest
    @ValueSource(strings = { "\n", "\r\n", "\r" })
    void aSpanCountsLinesOfAnyKind(String end) {
        Span span = Auditing.audit(WORLD, SIGNING, Tolls.SCENE + end + end + "  " + X,
                Tolls.faithful().shows(X, null).claims()).violations().get(0).span();
        assertEquals(List.of(3, 3), List.of(span.line(), span.column()));
    }

    @Test
    void aCorpseGivesAwayAnUntoldDeath() {
        World world = Worlds.world(Tolls.WORLD + "outcome Drowns time 25 { on Ilse  then Ilse dead }");
        Audit audit = Auditing.audit(world, SIGNING, PROSE,
                Tolls.faithful().state(X, "Ilse", Condition.DEAD, null).claims());
        assertEquals(Type.EPISTEMIC_LEAKAGE, audit.violations().get(0).violationType());
    }

    @Test
    void theVoiceIsTheStyles() {
        Audit audit = Auditing.audit(WORLD, SIGNING, PROSE,
                Tolls.faithful().voice(Claims.Person.FIRST, Claims.Tense.PRESENT, Claims.Layout.VERSE).claims());
        assertEquals(List.of("Write in the third person.", "Write in the past tense.",
                "Keep to the form: short story."),
                audit.violations().stream().map(Violation::feedback).toList());
    }

    @Test
    void affectIsScoredOnTheSceneAsWritten() {
        SceneRequest mystery = SceneRequest.directive(Directive.of(4, Target.of(Effect.MYSTERY, 1)), 0);
        Audit.Affect kept = score(Auditing.audit(WORLD, mystery, PROSE, Tolls.faithful().claims()), "mystery");
        assertTrue(kept.planned() > 0.1);
        assertEquals(kept.planned(), kept.realised());
        Audit leaked = Auditing.audit(WORLD, mystery, PROSE,
                Tolls.faithful().event(X, Mode.RECALLED, "SaltHidden").claims());
        assertTrue(score(leaked, "mystery").realised() < kept.planned() / 2);
        assertTrue(leaked.violations().stream()
                .anyMatch(found -> found.violationType() == Type.AFFECTIVE_FAILURE && found.fails()));
        Audit.Affect fear = score(Auditing.audit(WORLD, SIGNING, PROSE,
                Tolls.faithful().trait(X, "Oda", "fear", 0.9).claims()), "fear");
        assertEquals(List.of(0.2, 0.9), List.of(fear.planned(), fear.realised()));
    }

    @Test
    void aChapterStandsWhereItsEventsDo() {
        Claims claims = new Claiming(PROSE).shows(Tolls.SIGNS, "BramLies").shows(X, "SaltFound").claims();
        Audit anywhere = Auditing.audit(WORLD, SceneRequest.observation(), PROSE, claims);
        assertEquals(new Brief.Window(3, 5), anywhere.window());
        assertTrue(anywhere.passed());
        assertEquals(List.of("The prose leaves out \"Oda signs without looking\"."),
                anywhere.violations().stream().map(Violation::description).toList());
        Audit ending = Auditing.audit(WORLD, SceneRequest.observation().at("BramLies"), PROSE, claims);
        assertEquals(Type.EPISTEMIC_LEAKAGE, ending.violations().get(0).violationType());
    }

    @Test
    void withNoModelTheWordsAloneCanFailATextAndNeverPassIt() {
        Audit clean = Auditing.auditWords(WORLD, SIGNING, PROSE);
        assertEquals(Audit.Verdict.INCOMPLETE, clean.verdict());
        assertTrue(!clean.passed() && clean.passes().stream().allMatch(pass -> pass.light() == Audit.Light.GREY));
        Audit faulty = Auditing.auditWords(WORLD, SIGNING,
                "In this timeline, I have run salt past her for seven years.");
        assertEquals(List.of(Type.WITHHELD_UTTERANCE_LEAK, Type.STYLE_MISMATCH, Type.META_NARRATION),
                faulty.violations().stream().map(Violation::violationType).toList());
        assertEquals(Audit.Verdict.FAILED, Auditing.auditWords(WORLD, SIGNING, "word ".repeat(73)).verdict());
        assertEquals(4, Auditing.auditWords(WORLD, SIGNING, "Oda's half-lit \u6CB3\u5DDD").words());
    }

    private static Audit.Affect score(Audit audit, String effect) {
        return audit.scores().stream().filter(score -> score.effect().equals(effect)).findFirst().orElseThrow();
    }
}
