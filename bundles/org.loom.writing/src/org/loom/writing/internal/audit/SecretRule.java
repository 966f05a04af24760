package org.loom.writing.internal.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.model.EventKind;
import org.loom.model.Truth;
import org.loom.writing.Claims;
import org.loom.writing.Span;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;
import org.loom.writing.internal.text.Prose;

/** The prose gives away nothing that is told later. */
record SecretRule(Hearing hearing) {
    private static final String CUT = "This goes beyond the brief. Take it out, and explain nothing in its place.";
    /** Fewer words than this may be shared by chance. */
    private static final int TELLTALE = 6;

    /** The untold events that the claims give away, each with the first words that do. */
    Map<String, String> leaks(Claims claims) {
        Map<String, String> leaks = new LinkedHashMap<>();
        for (Claims.Event claim : claims.events()) {
            // To say what is yet to happen is to foretell it, which gives nothing away.
            claim.event().filter(id -> EventRule.tells(claim) || claim.mode() == Claims.Mode.SAID && isPast(id))
                    .ifPresent(id -> leaks.putIfAbsent(id, claim.quote()));
        }
        claims.causes().forEach(claim -> Stream.of(claim.cause(), claim.effect())
                .forEach(id -> leaks.putIfAbsent(id, claim.quote())));
        claims.knowledge().forEach(claim -> leaks.putIfAbsent(claim.event(), claim.quote()));
        claims.states().forEach(claim -> death(claim).ifPresent(id -> leaks.putIfAbsent(id, claim.quote())));
        claims.vouchings().forEach(claim -> exposed(claim).forEach(id -> leaks.putIfAbsent(id, claim.quote())));
        leaks.keySet().removeIf(id -> !hearing.isSecret(hearing.story().event(id)));
        return leaks;
    }

    void judge(Claims claims) {
        leaks(claims).forEach((id, quote) -> leak(hearing.story().event(id),
                hearing.prose().find(quote).orElseThrow()));
    }

    /** Needs no claims: the very words of a withheld utterance, or of an untold event's description. */
    void judgeWords() {
        String briefed = " " + String.join(" ", new Prose(hearing.assignment().brief().text()).keys()) + " ";
        Set<String> words = Set.copyOf(hearing.prose().keys());
        for (EventFact event : hearing.story().told()) {
            if (!hearing.excerpt().isTold(event)) {
                Stream.of(Objects.toString(event.speech().content(), ""), event.label()).filter(text -> {
                    List<String> keys = new Prose(text).keys();
                    return keys.size() >= TELLTALE && words.containsAll(keys)
                            && !briefed.contains(" " + String.join(" ", keys) + " ");
                }).flatMap(text -> hearing.prose().find(text).stream()).findFirst()
                        .filter(span -> hearing.isSecret(event) && !hearing.has(typeOf(event), span))
                        .ifPresent(span -> leak(event, span));
            }
        }
    }

    /** To show a corpse is to tell of the death. */
    private Optional<String> death(Claims.State claim) {
        return hearing.story().histories().entity(claim.character()).entries().stream()
                .filter(entry -> claim.condition().equals(Optional.of(Claims.Condition.DEAD))
                        && entry.before().alive() && !entry.after().alive())
                .map(entry -> Objects.toString(entry.snapshot().trigger(), ""))
                .filter(id -> hearing.story().is(id, NodeKind.EVENT) && isPast(id)).findFirst();
    }

    /** To call a lie a lie is to tell of what it covers. */
    private Stream<String> exposed(Claims.Vouching claim) {
        EventFact said = hearing.story().event(claim.utterance());
        return claim.holds() || said.speech().truth() != Truth.FALSE ? Stream.empty()
                : said.targets().stream().filter(id -> hearing.story().is(id, NodeKind.EVENT));
    }

    private boolean isPast(String id) {
        return hearing.story().event(id).time() <= hearing.end().moment().time();
    }

    private void leak(EventFact event, Span span) {
        hearing.report(typeOf(event), Severity.CRITICAL, span, "This gives away " + hearing.name(event.id())
                + ", which the reader is not told until " + event.told() + "; the scene ends at "
                + hearing.excerpt().window().to() + ".", CUT);
    }

    private static Type typeOf(EventFact event) {
        return event.kind() == EventKind.UTTERANCE ? Type.WITHHELD_UTTERANCE_LEAK : Type.EPISTEMIC_LEAKAGE;
    }
}
