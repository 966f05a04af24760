package org.loom.writing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import com.google.common.collect.Iterables;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.llm.ModelException;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Role;
import org.loom.story.Story;
import org.loom.writing.internal.Catalogue;
import org.loom.writing.internal.audit.Bench;
import org.loom.writing.internal.audit.Extent;
import org.loom.writing.internal.audit.Objections;
import org.loom.writing.internal.text.Prose;

/** Audits prose against one scene. A model only says what the prose claims; the verdict is the graph's. */
public final class Auditor {
    /** About 1,500 words, whose claims fit in one reply. */
    private static final int PART = 9000;
    private static final String TASK = "claims";

    private final Assignment assignment;
    private final Extent extent;
    private final Manner manner;

    private Auditor(Assignment assignment, Extent extent, Manner manner) {
        this.assignment = assignment;
        this.extent = extent;
        this.manner = manner;
    }

    public static Auditor of(Assignment assignment) {
        return new Auditor(assignment, Extent.GIVEN, Manner.PLAIN);
    }

    /** For a chapter that stands wherever in the telling the events that it shows do; if it shows none, at the end. */
    public static Auditor anywhereIn(Story story, Manner manner) {
        return new Auditor(Assignment.observing(story, Framing.DEFAULT, manner), Extent.UNKNOWN, manner);
    }

    /** For a chapter that ends with a scene, and begins with the first event that it shows. */
    public static Auditor endingWith(Assignment last, Manner manner) {
        return new Auditor(last, last.excerpt().events().isEmpty() ? Extent.GIVEN : Extent.END_GIVEN, manner);
    }

    /** What a model is asked of this prose. */
    public Prompt prompt(String prose) {
        return Prompt.of(Auditor.class, TASK).with("catalogue", catalogue(prose)).with("prose", prose);
    }

    /** The ids that claims about this prose may use. It names untold events, so it is not for the renderer. */
    public String catalogue(String prose) {
        return Catalogue.of(assignment.story(), new Prose(prose),
                extent != Extent.UNKNOWN ? Optional.of(assignment.auditor()) : Optional.empty());
    }

    /** With no provider, or a model that fails, only the checks that need no model run, and the text does not pass. */
    public Audit audit(String text, Models models) {
        Prose prose = prose(text);
        if (!models.available()) {
            return auditWords(text);
        }
        List<Supplier<Claims>> readings = prose.parts(PART).stream().<Supplier<Claims>>map(part -> () -> models
                .structured(Role.AUDIT, prompt(part), Claims.class,
                        claims -> Objections.to(claims, assignment.story(), new Prose(part)))).toList();
        try {
            return audit(text, Claims.join(models.all(readings)));
        } catch (ModelException failed) {
            return Bench.withoutClaims(assignment, prose, extent, String.valueOf(failed.getMessage()));
        }
    }

    /** The checks that need no model, alone. They cannot pass a text. */
    public Audit auditWords(String text) {
        return Bench.withoutClaims(assignment, prose(text), extent, null);
    }

    /** @throws BadInputException if a quote is not in the prose or an id is not in the world */
    public Audit audit(String text, Claims claims) {
        Prose prose = prose(text);
        List<String> objections = Objections.to(claims, assignment.story(), prose);
        if (!objections.isEmpty()) {
            throw new BadInputException("These claims cannot be judged. " + String.join(" ", objections));
        }
        return Bench.judge(extent == Extent.GIVEN ? assignment : framedBy(claims), prose, claims, extent);
    }

    private Assignment framedBy(Claims claims) {
        Story story = assignment.story();
        List<EventFact> end = assignment.excerpt().events();
        List<EventFact> shown = claims.events().stream().filter(claim -> claim.mode() == Claims.Mode.SHOWN)
                .flatMap(claim -> claim.event().stream()).map(story::event).filter(assignment.excerpt()::isTold)
                .sorted(Comparator.comparingLong(EventFact::told)).toList();
        return shown.isEmpty() ? assignment : Assignment.observing(story, new Framing(
                Iterables.getLast(extent == Extent.UNKNOWN ? shown : end).id(), shown.get(0).id(), List.of()), manner);
    }

    private static Prose prose(String text) {
        Prose prose = new Prose(text);
        if (prose.keys().isEmpty()) {
            throw new BadInputException("There is no prose to audit: the text has no words.");
        }
        return prose;
    }
}
