package org.loom.writing.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.directive.Excerpt;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.story.Moment;
import org.loom.story.Phrases;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.writing.Assignment;
import org.loom.writing.Span;
import org.loom.writing.Violation;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;
import org.loom.writing.internal.text.Prose;

/** One text before the judges: the scene that it should be, and what they have found. */
final class Hearing {
    private final Assignment assignment;
    private final Prose prose;
    private final List<StoryState> states;
    private final Supplier<Knowledge> knowledge;
    private final List<Violation> violations = new ArrayList<>();

    Hearing(Assignment assignment, Prose prose) {
        this.assignment = assignment;
        this.prose = prose;
        states = assignment.excerpt().states();
        knowledge = Suppliers.memoize(() -> Knowledge.of(assignment.story()));
    }

    Assignment assignment() {
        return assignment;
    }

    Excerpt excerpt() {
        return assignment.excerpt();
    }

    Story story() {
        return assignment.story();
    }

    Prose prose() {
        return prose;
    }

    Knowledge knowledge() {
        return knowledge.get();
    }

    /** Whether something is so at any moment of the scene. */
    boolean ever(Predicate<StoryState> test) {
        return states.stream().anyMatch(test);
    }

    List<StoryState> states() {
        return states;
    }

    /** The latest moment that the scene reaches, which in a flashback is not its last. */
    Point end() {
        return new Point(excerpt().events().stream().map(story().chronology()::after).reduce(excerpt().close(),
                Moment::orLater), excerpt().window().to());
    }

    boolean isInScene(EventFact event) {
        return excerpt().isTold(event) && event.told() >= excerpt().window().from();
    }

    /** Whether it happens, and the reader is not to know by the end of the scene. */
    boolean isSecret(EventFact event) {
        return !event.possible() && !excerpt().isTold(event) && !knowledge().ofReader(event.id(), end()).knows();
    }

    String name(String id) {
        return story().is(id, NodeKind.EVENT) ? Phrases.event(id, story()) : story().name(id);
    }

    /** @param feedback goes to the renderer, so it names only what the renderer's own brief or prose does */
    void report(Type type, Severity severity, String quote, String description, String feedback) {
        report(type, severity, prose.find(quote).orElseThrow(), description, feedback);
    }

    void report(Type type, Severity severity, Span span, String description, String feedback) {
        violations.add(new Violation(type.pass(), type, severity, sentence(description), prose.at(span), span,
                sentence(feedback)));
    }

    /** A fault of the text as a whole. */
    void reportWhole(Type type, Severity severity, String description, String feedback) {
        violations.add(new Violation(type.pass(), type, severity, sentence(description), "", prose.whole(),
                sentence(feedback)));
    }

    /** Whether some words of the span are already charged with this. */
    boolean has(Type type, Span span) {
        return violations.stream().anyMatch(found -> found.violationType() == type
                && found.span().start() < span.end() && span.start() < found.span().end());
    }

    List<Violation> violations() {
        return violations.stream().distinct().sorted(Comparator.comparing(Violation::severity)
                .thenComparingInt(violation -> violation.span().start())).toList();
    }

    private static String sentence(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
