package org.loom.writing.internal.audit;

import java.util.Optional;

import org.loom.facts.EventFact;
import org.loom.model.Truth;
import org.loom.writing.Claims;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;

/** What the prose takes for granted must hold: the past that it recalls, what people know, and whose word is good. */
record PremiseRule(Hearing hearing) {

    void judge(Claims claims) {
        claims.events().forEach(this::event);
        claims.knowledge().forEach(this::knowing);
        claims.vouchings().forEach(this::vouching);
    }

    private void event(Claims.Event claim) {
        Optional<EventFact> known = claim.event().map(hearing.story()::event);
        if (known.isEmpty()) {
            if (claim.mode() == Claims.Mode.RECALLED && claim.isNew()) {
                hearing.report(Type.ABDUCTION_FAILURE, Severity.MAJOR, claim.quote(), "The world has no such past: "
                        + claim.summary().replaceFirst("\\.?\\s*$", "."), "Do not invent a past. Take it out.");
            }
            return;
        }
        EventFact event = known.get();
        String name = hearing.name(event.id());
        if (event.possible() && claim.mode() == Claims.Mode.RECALLED) {
            hearing.report(Type.ABDUCTION_FAILURE, Severity.CRITICAL, claim.quote(),
                    "This takes " + name + " for granted, which does not happen.", "This never happened. Take it out.");
        } else if (event.possible() && claim.mode() == Claims.Mode.SAID) {
            hearing.report(Type.ABDUCTION_FAILURE, Severity.MINOR, claim.quote(), "Someone speaks of " + name
                    + ", which does not happen.", "This never happened. Keep it only if it is meant as a lie.");
        } else if (!event.possible() && claim.mode() == Claims.Mode.DENIED && hasHappened(event)) {
            hearing.report(Type.ABDUCTION_FAILURE, Severity.MAJOR, claim.quote(),
                    "The narrator denies " + name + ", which has happened.", "The narrator cannot vouch for this.");
        }
    }

    private boolean hasHappened(EventFact event) {
        return hearing.story().chronology().after(event).compareTo(hearing.end().moment()) <= 0;
    }

    /** Much is known by hearsay that no author records, so an unaccounted knowing is grave only for a secret. */
    private void knowing(Claims.Knowing claim) {
        EventFact event = hearing.story().event(claim.event());
        if (hearing.knowledge().ofCharacter(claim.character(), event.id(), hearing.end()).knows()) {
            return;
        }
        boolean guarded = hearing.assignment().auditor().mustNotLearn().stream().anyMatch(
                guard -> claim.character().equals(guard.character().id()) && event.id().equals(guard.secret().id()));
        boolean impossible = event.possible() || !hasHappened(event);
        String who = hearing.name(claim.character());
        hearing.report(Type.KNOWLEDGE_CONTAMINATION, guarded || impossible ? Severity.CRITICAL
                : hearing.knowledge().secrets().contains(event) ? Severity.MAJOR : Severity.MINOR, claim.quote(),
                who + (guarded ? " must not learn of " : " has no way to know of ") + hearing.name(event.id())
                        + (event.possible() ? ", which does not happen." : impossible ? ", which is yet to happen."
                                : "."),
                who + " has no such knowledge. Take it out.");
    }

    private void vouching(Claims.Vouching claim) {
        Truth truth = hearing.story().event(claim.utterance()).speech().truth();
        if (truth == (claim.holds() ? Truth.FALSE : Truth.TRUE)) {
            hearing.report(Type.UTTERANCE_TRUTH_CONTRADICTION, Severity.MAJOR, claim.quote(), "What is said in "
                    + hearing.name(claim.utterance()) + " is " + truth.getLiteral()
                            + ", and the narrator says otherwise.",
                    "Let the narrator report these words, and take no stand on them.");
        }
    }
}
