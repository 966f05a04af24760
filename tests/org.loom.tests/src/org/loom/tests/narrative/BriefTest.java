package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;

import org.junit.jupiter.api.Test;
import org.loom.api.operations.ResultJson;
import org.loom.directive.Brief;
import org.loom.directive.Directive;
import org.loom.directive.Director;
import org.loom.directive.EffectBlocks;
import org.loom.directive.Target;
import org.loom.model.Truth;
import org.loom.narrative.Effect;
import org.loom.tests.Worlds;

class BriefTest {
    private static final String FEUD = """
            location Hall
            entity Ann { at Hall  trait rage 0.1  trait guilt 0.1  trait love 0.9  toward Cy affinity 0.9 }
            entity Bob { at Hall }
            entity Cy { at Hall  toward Ann affinity 0.4 }
            choice Boast time 10 { by Ann }
            choice Arson time 20 { by Bob  because Boast  because Bribe }
            outcome Ruin time 30 { on Ann  because Arson  then Ann.rage = 0.7  then Ann.guilt = 0.6 }
            utterance Alibi time 40 { from Cy to Ann about Bribe says "I paid nobody." false }
            choice Bribe "Cy pays for the fire" time 5 { by Cy  on Bob }
            """;

    private static Director.Staging stage(long anchor, Effect effect) {
        Director director = Director.of(Worlds.story(FEUD), Directive.of(anchor, Target.of(effect, 1)));
        return director.stage(director.rank().canon());
    }

    @Test
    void onlyTheAuditorLearnsTheHiddenCause() {
        Director.Staging staging = stage(4, Effect.MYSTERY);
        assertEquals("Bribe", staging.auditor().blocks().hiddenPredecessors().get(0).cause().id());
        assertEquals("Arson", staging.renderer().blocks().hiddenPredecessors().get(0).effect().id());
        String copy = ResultJson.oneLine(staging.renderer());
        assertFalse(copy.contains("Bribe") || copy.contains("pays for"), copy);
        assertEquals(Truth.FALSE, staging.auditor().mustEvents().get(0).truth());
        assertNull(staging.renderer().mustEvents().get(0).truth());
    }

    @Test
    void anEnvelopeSpansWhatTheSceneDoesToATrait() {
        assertEquals(new Brief.Envelope(new Brief.Mention("Ann", "Ann"), "rage", 0.1, 0.7, 0.05, 0.75, 0.5),
                stage(3, Effect.RAGE).renderer().traitEnvelopes().get(0));
    }

    @Test
    void anEventToldEarlyKeepsItsTraitsAndKnowledgeInTheOrderOfTime() {
        Director director = Director.of(Worlds.story(FEUD), Directive.of(1, Target.of(Effect.MYSTERY, 1)));
        Brief brief = director.stage(director.rank().candidates().stream()
                .filter(each -> each.id().equals("earlier:Ruin")).findFirst().orElseThrow()).auditor();
        assertEquals(List.of(0.1, 0.7),
                List.of(brief.traitEnvelopes().get(0).from(), brief.traitEnvelopes().get(0).to()));
        assertTrue(brief.mustNotLearn().stream().noneMatch(guard -> "Ruin".equals(guard.secret().id())));
    }

    @Test
    void rageIsTracedToAnothersDeedAndRegretToOnesOwnChoice() {
        EffectBlocks.CausalAttribution rage = Objects
                .requireNonNull(stage(3, Effect.RAGE).renderer().blocks().causalAttribution());
        assertEquals("Bob", rage.perpetrator().id());
        assertEquals(List.of("Arson", "Ruin"), rage.causalChain().stream().map(Brief.Mention::text).toList());
        EffectBlocks.CounterfactualBranch regret = Objects
                .requireNonNull(stage(3, Effect.REGRET).renderer().blocks().counterfactualBranch());
        assertEquals("Boast", regret.divergence().id());
        assertEquals(List.of("Arson", "Ruin"), regret.averted().stream().map(Brief.Mention::text).toList());
    }

    @Test
    void loveCouplesByTheGeometricMean() {
        EffectBlocks.Entanglement pair = stage(3, Effect.LOVE).renderer().blocks().entanglementPairs().get(0);
        assertEquals(0.6, pair.couplingStrength(), Measure.EXACT);
        assertTrue(pair.sharedLocation());
    }

    @Test
    void anUtteranceStillToComeIsAHiddenChannel() {
        Director.Staging staging = stage(3, Effect.SUSPENSE);
        assertEquals(4L, staging.auditor().hiddenChannels().get(0).discoveredAtSyuzhet());
        assertEquals(List.of(), staging.renderer().hiddenChannels());
    }
}
