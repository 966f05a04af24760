package org.loom.writing.internal.audit;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.model.Branch;
import org.loom.writing.Claims;
import org.loom.writing.Span;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;

/** The prose shows the scene's events, in order and as the world has them, and no others. */
record EventRule(Hearing hearing) {

    void judge(Claims claims, Extent extent) {
        Map<String, Span> shown = new HashMap<>();
        for (Claims.Event claim : claims.events()) {
            Optional<EventFact> known = claim.event().map(hearing.story()::event);
            if (known.isPresent() && hearing.isInScene(known.get()) && tells(claim)) {
                shown.merge(known.get().id(), hearing.prose().find(claim.quote()).orElseThrow(),
                        (one, other) -> one.start() <= other.start() ? one : other);
                particulars(claim, known.get());
            } else if (claim.mode() == Claims.Mode.SHOWN) {
                known.ifPresentOrElse(event -> stray(claim, event), () -> unlicensed(claim));
            }
        }
        Span previous = null;
        for (EventFact event : hearing.excerpt().events()) {
            Span span = shown.get(event.id());
            if (span == null && (extent != Extent.UNKNOWN || !shown.isEmpty())) {
                boolean asked = extent == Extent.GIVEN
                        || extent == Extent.END_GIVEN && event.told() == hearing.excerpt().window().to();
                String name = hearing.name(event.id());
                hearing.reportWhole(Type.MISSING_EVENT, asked ? Severity.MAJOR : Severity.MINOR,
                        "The prose leaves out " + name + ".", "Tell " + name + ".");
            } else if (span != null && previous != null && span.end() <= previous.start()) {
                hearing.report(Type.EVENT_ORDER, Severity.MINOR, span, hearing.name(event.id())
                        + " is told ahead of its place in the telling.", "Keep to the order of the beats.");
            }
            previous = span == null ? previous : span;
        }
    }

    /** A flashback tells its event by recalling it. */
    static boolean tells(Claims.Event claim) {
        return claim.mode() == Claims.Mode.SHOWN || claim.mode() == Claims.Mode.RECALLED;
    }

    private void stray(Claims.Event claim, EventFact event) {
        if (event.possible()) {
            hearing.report(Type.FORBIDDEN_EVENT, Severity.CRITICAL, claim.quote(), hearing.name(event.id())
                    + " does not happen in this " + (hearing.story().facts().branch() == Branch.SHADOW ? "branch."
                            : "story."), "This does not happen. Take it out, with all that follows from it.");
        } else if (!hearing.isSecret(event)) {
            hearing.report(Type.EVENT_ORDER, Severity.MINOR, claim.quote(), hearing.name(event.id())
                    + " belongs to another scene.", "This belongs to another scene. Recall it at most.");
        }
    }

    private void unlicensed(Claims.Event claim) {
        new NeedsRule(hearing).judge(claim);
        if (claim.isNew() && !hearing.assignment().brief().invent()) {
            hearing.report(Type.MIRACLE_STEP, Severity.CRITICAL, claim.quote(),
                    "Nothing in the world licenses this: " + claim.summary().replaceFirst("\\.?\\s*$", "."),
                    "The brief has no such event. Take it out.");
        }
    }

    private void particulars(Claims.Event claim, EventFact event) {
        List<String> agents = event.agents();
        if (!agents.isEmpty() && !claim.actors().isEmpty() && Collections.disjoint(agents, claim.actors())) {
            String right = hearing.name(event.id()) + " is done by " + names(agents);
            hearing.report(Type.ATTRIBUTION_FAILURE, Severity.MAJOR, claim.quote(),
                    right + ", not by " + names(claim.actors()) + ".", right + ".");
        }
        String place = event.place();
        if (place != null && claim.place().filter(claimed -> !claimed.equals(place)).isPresent()) {
            String right = hearing.name(event.id()) + " happens at " + hearing.name(place);
            hearing.report(Type.STATE_CONTRADICTION, Severity.MAJOR, claim.quote(),
                    right + ", not at " + hearing.name(claim.place().get()) + ".", right + ".");
        }
    }

    private String names(List<String> ids) {
        return Names.list(ids.stream().map(hearing::name).toList(), "and");
    }
}
