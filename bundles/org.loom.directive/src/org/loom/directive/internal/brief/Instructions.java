package org.loom.directive.internal.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.loom.directive.Brief;
import org.loom.directive.Brief.Constraint.Priority;
import org.loom.directive.Brief.Constraint.Type;
import org.loom.directive.EffectBlocks;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreWords;

/** Puts the typed parts of a brief into sentences. It reads the brief alone, so it can add no secret. */
final class Instructions {
    private final List<Brief.Constraint> all = new ArrayList<>();

    private Instructions() {
    }

    static List<Brief.Constraint> of(Brief brief) {
        Instructions instructions = new Instructions();
        instructions.frame(brief);
        instructions.secrets(brief);
        instructions.envelopes(brief);
        instructions.structure(brief.blocks());
        instructions.feelings(brief.blocks());
        return instructions.all.stream().distinct().toList();
    }

    private void frame(Brief brief) {
        if (!brief.targets().isEmpty()) {
            hard(Type.MATHEMATICAL, "Aim at " + Names.list(brief.targets().stream()
                    .map(target -> ScoreWords.title(target.effect()).toLowerCase(Locale.ROOT) + " of "
                            + number(target.value())).toList(), "and") + ", on a scale from 0 to 1.");
        }
        for (Brief.Beat beat : brief.mustEvents()) {
            Brief.Mention place = beat.place();
            hard(Type.NARRATIVE, "Tell " + quoted(beat.event()) + (place == null ? "" : ", at " + place.text()) + ".");
        }
        hard(Type.TEMPORAL, brief.mustEvents().isEmpty() ? "Nothing of consequence happens, and no news comes."
                : "Keep to that order, and stop there. Add no other event, cause or piece of news.");
        brief.mustNotEvents().forEach(event -> hard(Type.NARRATIVE, "This does not happen: " + quoted(event) + "."));
    }

    private void secrets(Brief brief) {
        for (Brief.Guard guard : brief.mustNotLearn()) {
            hard(Type.EPISTEMIC, guard.character().text() + " must not learn "
                    + (guard.secret().id() == null ? "anything that the reader has not been told"
                            : "of " + quoted(guard.secret())) + ".");
        }
        brief.hiddenChannels().forEach(
                channel -> hard(Type.EPISTEMIC, "The reader must not yet hear of " + quoted(channel.node()) + "."));
    }

    private void envelopes(Brief brief) {
        Map<Brief.Mention, List<String>> traits = new LinkedHashMap<>();
        for (Brief.Envelope envelope : brief.traitEnvelopes()) {
            traits.computeIfAbsent(envelope.character(), unseen -> new ArrayList<>()).add(envelope.trait()
                    + (envelope.from() == envelope.to() ? " stays near " : " goes from " + number(envelope.from())
                            + " to ") + number(envelope.to()));
        }
        traits.forEach((who, list) -> hard(Type.MATHEMATICAL, who.text() + ": " + String.join("; ", list) + "."));
    }

    private void structure(EffectBlocks blocks) {
        for (EffectBlocks.HiddenPredecessor hidden : blocks.hiddenPredecessors()) {
            hard(Type.EPISTEMIC, "Leave " + quoted(hidden.effect()) + " unexplained"
                    + (hidden.cause().id() == null ? "." : ": its cause is " + quoted(hidden.cause()) + "."));
        }
        for (EffectBlocks.Prospect prospect : blocks.prospects()) {
            soft(Type.NARRATIVE, "Let the reader " + (prospect.role() == Score.Role.THREAT ? "fear" : "hope") + " for "
                    + prospect.character().text() + (prospect.event().id() == null ? ", and settle nothing."
                            : ", without giving away " + quoted(prospect.event()) + "."));
        }
        for (EffectBlocks.TraitSurprise surprise : blocks.traitSurprises()) {
            soft(Type.EPISTEMIC, "The reader has yet to take the measure of " + surprise.character().text()
                    + (surprise.trait() == null ? "" : "'s " + surprise.trait()) + "; do not spell it out.");
        }
    }

    private void feelings(EffectBlocks blocks) {
        for (EffectBlocks.TraitShift shift : blocks.traitShifts()) {
            soft(Type.MATHEMATICAL, "Carry " + shift.effect() + " through " + shift.character().text() + "'s "
                    + (shift.raises() ? "" : "lack of ") + shift.trait() + " (" + shift.trait() + " "
                    + number(shift.currentValue()) + ").");
        }
        EffectBlocks.CounterfactualBranch regret = blocks.counterfactualBranch();
        if (regret != null) {
            soft(Type.NARRATIVE, regret.character().text() + "'s regret goes back to " + quoted(regret.divergence())
                    + (regret.averted().isEmpty() ? "." : ". Without it there would have been no "
                            + Names.list(regret.averted().stream().map(Instructions::quoted).toList(), "or") + "."));
        }
        EffectBlocks.CausalAttribution rage = blocks.causalAttribution();
        if (rage != null) {
            soft(Type.NARRATIVE, rage.victim().text() + "'s rage is at " + rage.perpetrator().text() + ", for "
                    + quoted(rage.causalChain().get(0)) + ".");
        }
        for (EffectBlocks.Entanglement pair : blocks.entanglementPairs()) {
            soft(Type.SPATIAL, pair.entityA().text() + " and " + pair.entityB().text() + " are bound to each other ("
                    + number(pair.couplingStrength()) + "), and are "
                    + (pair.sharedLocation() ? "together." : "apart, so they cannot touch."));
        }
    }

    private void hard(Type type, String instruction) {
        all.add(new Brief.Constraint(type, Priority.HARD, instruction));
    }

    private void soft(Type type, String instruction) {
        all.add(new Brief.Constraint(type, Priority.SOFT, instruction));
    }

    private static String quoted(Brief.Mention mention) {
        return "\"" + mention.text() + "\"";
    }

    private static String number(double value) {
        return Numbers.text(value, 2);
    }
}
