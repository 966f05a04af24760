package org.loom.tests.continuity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.facts.check.Finding;
import org.loom.tests.Worlds;

/** Each case is a world with a hole, and the same world with that hole mended. */
class ChecksTest {
    private static final String CAST = """
            location Hall  location Yard  location Isle
            path Hall <-> Yard
            entity Ann { at Hall  trait guilt 0.1 }
            entity Bob { at Yard }
            entity Cy { at Hall }
            """;
    private static final String CHAIN = """
            outcome One { }  outcome Two { because One }  outcome Three { because Two }
            """;

    /**
     * @param world with a gap, {@code %s}, that {@code hole} or {@code mended} fills
     * @param words what the message must say
     */
    private record Case(String code, String world, String hole, String mended, String words) {
        @Override
        public String toString() {
            return code + ": " + words;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(bodies(), knowledge(), places(), objects(), channels(), beliefs(), changes(), taste())
                .flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void firesOnceOnTheHole(Case rule) {
        List<String> messages = messages(rule.code(), rule.world().formatted(rule.hole()));
        assertEquals(1, messages.size(), messages::toString);
        assertTrue(messages.get(0).contains(rule.words()), messages.get(0));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isSilentOnceItIsMended(Case rule) {
        assertEquals(List.of(), messages(rule.code(), rule.world().formatted(rule.mended())));
    }

    @Test
    void everyCodeIsInTheManual() throws IOException {
        String manual = Files.readString(Worlds.root().resolve("docs/checks.md"));
        assertEquals(List.of(), cases().map(Case::code).filter(code -> !manual.contains("| `" + code + "`")).toList());
    }

    private static List<String> messages(String code, String world) {
        List<Finding> findings = Worlds.world(CAST + world).check();
        assertEquals(List.of(), findings.stream().filter(Finding::isError).toList());
        return findings.stream().filter(finding -> finding.code().equals(code)).map(Finding::message).toList();
    }

    private static List<Case> bodies() {
        String killed = "choice Kill time 10 { by Ann  then Bob is dead }\n";
        return List.of(
                new Case("dead-actor", killed + "choice Walk time %s { by Bob }", "20", "5",
                        "Bob acts in Walk (time 20), but died in Kill (time 10)."),
                new Case("dead-actor", killed + "utterance Gasp time %s { from Bob }", "11", "10",
                        "Bob speaks in Gasp"),
                new Case("dead-actor", killed + "outcome Rite time 20 { %s Bob }", "needs", "on", "is needed for Rite"),
                new Case("dead-actor", killed + "outcome Rise time 20 { by Bob %s }", "", "then Bob is ill", "in Rise"),
                new Case("dead-actor", "%s " + killed + "choice Walk time 20 { by Bob }", "", "possible", "in Walk"),
                new Case("dead-actor", "entity Ghost { dead %s }  choice Walk { by Ghost }", "",
                        "waive dead-actor \"Ghosts walk\"", "is dead from the start"),
                new Case("unconscious-actor", "outcome Faint { then Bob is unconscious }  choice Run { by Bob %s }", "",
                        "then Bob is healthy", "Bob acts in Run (time 2), but fell unconscious in Faint (time 1)"),
                new Case("no-actor", "choice Pick { %s }", "", "by Ann", "nobody makes it"),
                new Case("no-actor", "utterance Cry { %s }", "to Bob", "from Ann", "nobody speaks it"));
    }

    private static List<Case> knowledge() {
        String theft = "choice Theft time 10 { by Ann  at Hall }\n";
        String tells = "utterance Tell time 20 { from Bob  about Theft %s }\n";
        return List.of(
                new Case("unknowable", theft + tells, "true", "false",
                        "Bob tells of Theft (time 10) in Tell (time 20), but was not there"),
                new Case("unknowable", theft + tells, "", "then Bob believes Theft \"It was Ann\"", "is not told"),
                new Case("unknowable", theft + tells.formatted("")
                        + "utterance Own time %s { from Ann to Bob  about Theft }", "30", "15",
                        "learns of it only in Own (time 30)"),
                new Case("unknowable", theft + "utterance Tell time 5 { from Bob  about Theft %s }", "true",
                        "performative", "before it happens"),
                new Case("unknowable", theft + "utterance Tell time 5 { from %s  about Theft true }", "Cy", "Ann",
                        "before it happens"),
                new Case("unknowable", theft + "choice Chase time 20 { by %s  because Theft epistemic }", "Bob", "Cy",
                        "Bob acts on Theft (time 10) in Chase (time 20)"),
                new Case("unknowable", theft + "choice Chase time 20 { by Bob  because Theft %s }", "informational",
                        "physical", "Bob acts on Theft"),
                new Case("unknowable", theft + tells.formatted("") + "choice Call time 8 { by Bob  at %s }", "Yard",
                        "Hall", "Bob tells of Theft"),
                new Case("unknowable", theft + tells.formatted("") + "choice Plan time 8 { by Bob %s }\n"
                        + "link Plan causes Theft", "", "on Ann", "Bob tells of Theft"),
                new Case("unknowable", "choice Theft { by Ann  at Hall %s }" + tells.formatted(""), "",
                        "then Ann at Yard", "Bob tells of Theft"),
                new Case("unknowable", "utterance Hint { from Ann to Cy }\n"
                        + "utterance Own { from Bob %s  because Hint informational }", "", "to Cy", "Bob acts on Hint"),
                new Case("unknowable", "utterance Warn { from Ann to %s }  choice Flee { by Bob  because Warn }", "Cy",
                        "Bob", "Bob acts on Warn"));
    }

    private static List<Case> places() {
        String lunch = "choice Lunch time 10 { by Ann  at Hall }\n";
        String visit = "choice Visit time 10 { by Ann  at Isle }\n";
        return List.of(
                new Case("two-places", lunch + "choice Dig time %s { by Ann  at Yard }", "10", "11",
                        "Ann is in two places at time 10: at Hall in Lunch, and at Yard in Dig."),
                new Case("two-places", lunch + "choice Dig time 10 { by Ann  at Yard %s }", "", "then Ann at Yard",
                        "in Dig"),
                new Case("unreachable", visit + "%s", "", "path Yard <-> Isle",
                        "Ann is at Isle in Visit (time 10), but was last at Hall: no open path leads there."),
                new Case("unreachable", visit + "path %s", "Isle -> Yard", "Yard -> Isle", "no open path"),
                new Case("unreachable", visit + "path Yard <-> Isle until %s  choice Stay time 20 { by Ann  at Isle }",
                        "5", "15", "in Visit"),
                new Case("unreachable", visit + "path Yard <-> Isle locked behind Gate  object Gate\n"
                        + "object Key { owner %s  affords unlock }", "Bob", "Ann",
                        "the path between Yard and Isle is locked, and Ann has no key to Gate"),
                new Case("unreachable", "outcome Blown { then Ann at %s }", "Isle", "Yard",
                        "Ann goes to Isle in Blown"),
                new Case("unreachable", "entity Di { at %s }  utterance Hail { from Ann to Di  at Hall }", "Isle",
                        "Yard", "Di is at Hall in Hail"));
    }

    private static List<Case> objects() {
        String stab = "choice Stab time 10 { by Ann  at Hall  needs Knife }\n";
        return List.of(
                new Case("missing-object", stab + "object Knife { owner %s }", "Bob", "Cy",
                        "Ann uses Knife at Hall in Stab (time 10), but Bob has it, at Yard."),
                new Case("missing-object", stab + "object Knife { at %s }", "Isle", "Hall", "it lies at Isle"),
                new Case("missing-object", stab + "object Knife  choice Forge time %s { by Ann  then Ann has Knife }",
                        "20", "5", "it is nowhere"),
                new Case("missing-object", "choice Stab { by Ann  needs Knife }  object Knife { %s }", "owner Bob", "",
                        "Bob has it"));
    }

    private static List<Case> channels() {
        String call = "utterance Call time 10 { from Ann to Bob via Wire }\n";
        return List.of(
                new Case("not-on-channel", call + "channel Wire { between Bob, %s }", "Cy", "Ann",
                        "Ann speaks over Wire in Call, but it joins only Bob and Cy."),
                new Case("not-on-channel", call + "channel Wire { between Ann, %s }", "Cy", "Bob", "Bob is spoken to"),
                new Case("not-on-channel", call + "channel Wire { between %s  broadcast }", "Bob, Ann", "Ann, Bob",
                        "carries words only from Bob."),
                new Case("not-on-channel", call + "channel Wire { between Ann, Cy, Bob  %s }", "simplex", "broadcast",
                        "only from Ann to Cy."),
                new Case("channel-closed", call + "channel Wire { between Ann, Bob  until %s }", "5", "50",
                        "Call (time 10) goes over Wire, which closed at time 5."),
                new Case("channel-closed", call + "channel Wire { between Ann, Bob  until %s }", "10", "11",
                        "at that very time"),
                new Case("channel-closed", call + "channel Wire { between Ann, Bob  since %s }", "11", "10",
                        "opens only at time 11"),
                new Case("lonely-channel", "channel Wire { between Ann, %s }", "Ann", "Bob", "joins only Ann"),
                new Case("stray-intelligibility", "channel Wire { between Ann, Bob %s Cy intelligibility 0.4 }",
                        "outsider", ",", "how well Cy understands"));
    }

    private static List<Case> beliefs() {
        String wire = "channel Wire { between Ann, Bob intelligibility 0.2 }  channel Post { between Ann, Bob }\n";
        String call = wire + "utterance Call time 10 { from Ann to Bob via ";
        return List.of(
                new Case("unintelligible-belief", call + "%s  then Bob believes Cy \"A spy\" }", "Wire", "Post",
                        "came over Wire, which Bob cannot understand (intelligibility 0.2)"),
                new Case("unintelligible-belief", call + "Wire  then Bob believes Cy \"A spy\" confidence %s }", "0.5",
                        "0.4", "with confidence 0.5"),
                new Case("not-on-channel", call + "Post  then %s believes Cy \"A spy\" }", "Cy", "Bob",
                        "came over Post, but it joins only Ann and Bob"),
                new Case("channel-closed", "channel Post { between Ann, Bob  until 5 }\n"
                        + "change Bob time %s { believes Cy \"A spy\" over Post }", "9", "4", "closed at time 5"),
                new Case("belief-source", call + "Post  change Bob { believes Cy \"A spy\" through Call over %s } }",
                        "Wire", "Post", "came over Wire, but Call goes over Post"),
                new Case("belief-source", "outcome Fall time 9  entity Di { believes Cy \"Hurt\" through Fall %s }", "",
                        "since 9", "already from the start"),
                new Case("belief-source",
                        "outcome Fall time 9  change Bob time %s { believes Cy \"Hurt\" through Fall }",
                        "5", "12", "already from time 5"),
                new Case("belief-source", "%s outcome Fall  change Bob time 5 { believes Cy \"Hurt\" through Fall }",
                        "possible", "", "Fall, which does not happen"),
                new Case("belief-source", "outcome Fall { at Hall  then Bob believes %s \"Hurt\" }", "Cy", "Fall",
                        "while Bob is at Yard"),
                new Case("belief-source", "outcome Fall { at Hall  then %s believes Cy \"Hurt\" }", "Bob", "Ann",
                        "happens at Hall while Bob is at Yard"));
    }

    private static List<Case> changes() {
        String sin = "choice Sin time 10 { by Ann %s }\n";
        String guilt = "change Ann time 20 { trait guilt 0.9 }";
        return List.of(
                new Case("miracle-step", sin + guilt, "", "pushes Ann.guilt 0.8",
                        "Ann's guilt goes from 0.1 to 0.9 at time 20, but no event causes it."),
                new Case("miracle-step", "outcome Fall time 5  change Bob time 5 %s { dead }", "", "after Fall",
                        "status goes from healthy to dead"),
                new Case("miracle-step", "change Ann time 20 { trait guilt %s }", "0.2", "0.15", "from 0.1 to 0.2"),
                new Case("miracle-step", "object Ring { owner Ann }  change Ring time 5 { %s }", "owner Bob", "at Yard",
                        "owner goes from Ann to Bob"),
                new Case("miracle-step", "world trait War { magnitude 0.2 }  change War time %s { magnitude 0.9 }", "5",
                        "0", "magnitude goes from 0.2 to 0.9"),
                new Case("change-before-trigger", "outcome Fall time 10  change Bob time %s after Fall { injured }",
                        "9",
                        "10", "Bob changes at time 9 because of Fall, which happens only at time 10."),
                new Case("self-relationship", "entity Di { toward %s affinity 0.5 }", "Di", "Ann", "toward Di"),
                new Case("duplicate-shift",
                        "outcome Row { shifts Ann.fear toward Bob 0.2  shifts Ann.fear toward %s 0.2 }",
                        "Bob", "Cy", "Row moves Ann's fear toward Bob twice."));
    }

    private static List<Case> taste() {
        return List.of(
                new Case("no-payoff", CHAIN + "object Gun  outcome Shot { %s }", "", "needs Gun", "Gun is set up"),
                new Case("no-payoff", CHAIN + "channel Wire { between Ann, Bob }  utterance Call { from Ann %s }", "",
                        "via Wire", "nothing is ever said over it"),
                new Case("no-payoff", CHAIN + "utterance Fib { from Ann to Bob false %s }", "",
                        "then Bob believes Cy \"Rich\"", "Fib is a lie"),
                new Case("static-relationship", CHAIN + "entity Di { toward Ann fear 0.2 }  outcome Row { %s }", "",
                        "then Ann.affinity toward Di = -0.5", "between Di and Ann"),
                new Case("orphan-event", CHAIN + "outcome Rain { %s }", "", "when One", "Rain has no cause"),
                new Case("unchanged-character", CHAIN + "outcome Hit { on Bob }  outcome Kick { on Bob %s }", "",
                        "then Bob is injured", "2 events happen to Bob, from Hit to Kick"),
                new Case("no-consequences",
                        "outcome Hit { on Bob }  outcome Kick { on Bob }  outcome Cuff { on Bob %s }",
                        "", "then Bob is injured", "3 of the 3 events"),
                new Case("unrecorded-change", CHAIN + "outcome Sin { %s }", "pushes Ann.guilt 0.5",
                        "then Ann.guilt += 0.5", "Sin pushes Ann's guilt"),
                new Case("little-dialogue", CHAIN + "%s Hail { by Ann }", "choice", "utterance",
                        "None of the 4 events"),
                new Case("telling-gap", CHAIN + "outcome Four told %s", "9", "4",
                        "from Three (told 3) to Four (told 9)"));
    }
}
