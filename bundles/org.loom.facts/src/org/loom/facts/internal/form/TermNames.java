package org.loom.facts.internal.form;

import java.util.function.BiConsumer;

import org.loom.facts.Formula;

/** The nodes that a single term of a formula names. */
final class TermNames {
    private TermNames() {
    }

    static void visit(Formula term, BiConsumer<String, Role> name) {
        if (term instanceof Formula.Occurs occurs) {
            name.accept(occurs.event(), Role.EVENT_TERM);
        } else if (term instanceof Formula.TraitIs is) {
            name.accept(is.subject(), Role.TRAIT_TERM);
        } else if (term instanceof Formula.AxisIs is) {
            name.accept(is.key().source(), Role.PARTNER);
            name.accept(is.key().target(), Role.PARTNER);
        } else if (term instanceof Formula.MagnitudeIs is) {
            name.accept(is.worldTrait(), Role.MAGNITUDE_TERM);
        } else if (term instanceof Formula.IsOpen open) {
            name.accept(open.channel(), Role.CHANNEL_TERM);
        } else if (term instanceof Formula.TruthIs is) {
            name.accept(is.event(), Role.TRUTH_TERM);
        } else {
            visitSentence(term, name);
        }
    }

    private static void visitSentence(Formula term, BiConsumer<String, Role> name) {
        if (term instanceof Formula.StatusIs is) {
            name.accept(is.entity(), Role.CHARACTER_TERM);
        } else if (term instanceof Formula.IsAt at) {
            name.accept(at.subject(), Role.PLACED_TERM);
            name.accept(at.location(), Role.PLACE_TERM);
        } else if (term instanceof Formula.Has has) {
            name.accept(has.entity(), Role.CHARACTER_TERM);
            name.accept(has.object(), Role.OWNED_TERM);
        } else if (term instanceof Formula.Believes believes) {
            name.accept(believes.entity(), Role.CHARACTER_TERM);
            name.accept(believes.target(), Role.BELIEF_TERM);
        } else if (term instanceof Formula.Knows knows) {
            String knower = knows.knower();
            if (knower != null) {
                name.accept(knower, Role.CHARACTER_TERM);
            }
            name.accept(knows.event(), Role.KNOWN_TERM);
        }
    }
}
