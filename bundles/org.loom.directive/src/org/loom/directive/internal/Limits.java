package org.loom.directive.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.causal.EventChange;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.directive.Directive;
import org.loom.directive.Rejection.Reason;
import org.loom.facts.EventFact;
import org.loom.story.Story;

/** What the directive has against a move. */
public final class Limits {
    private Limits() {
    }

    public static Optional<Objection> broken(Outcome outcome, Scene scene) {
        Story story = scene.story();
        if (!outcome.occurs(outcome.scene())) {
            return Objection.of(Reason.LOSES_EVENT, "the scene itself would not happen");
        }
        return scene.directive().limits().keep().stream().map(name -> story.event(name).id())
                .filter(id -> !outcome.occurs(id)).findFirst()
                .map(id -> new Objection(Reason.LOSES_EVENT, Move.quoted(id, story) + " would not happen"))
                .or(() -> tooEarly(outcome, scene)).or(() -> informed(outcome, scene));
    }

    private static Optional<Objection> tooEarly(Outcome outcome, Scene scene) {
        Story story = scene.story();
        Stream<EventFact> touched = outcome.changes().stream().map(EventChange::event)
                .filter(id -> story.find(id).isPresent()).map(story::event);
        if (outcome.move().change() instanceof Move.Insert insert) {
            touched = Stream.of(insert.event());
        } else if (outcome.move().change() instanceof Move.Retell retell) {
            touched = Stream.of(story.event(retell.event()), story.event(retell.neighbour()));
        }
        return touched.anyMatch(event -> !scene.mayChange(event))
                ? Objection.of(Reason.TOO_EARLY, "it changes what is told before " + scene.directive().limits().from())
                : Optional.empty();
    }

    private static Optional<Objection> informed(Outcome outcome, Scene scene) {
        List<Directive.Ignorance> unaware = scene.directive().limits().unaware();
        if (unaware.isEmpty()) {
            return Optional.empty();
        }
        Story story = scene.story();
        Knowledge knowledge = Knowledge.of(outcome.story());
        Point canon = Point.after(story, scene.event());
        for (Directive.Ignorance ignorance : unaware) {
            String who = story.entity(ignorance.character()).id();
            String secret = ignorance.event();
            Optional<String> learned = (secret == null ? story.canon().stream() : Stream.of(story.event(secret)))
                    .map(EventFact::id).filter(id -> knowledge.ofCharacter(who, id, outcome.point()).knows())
                    .filter(id -> secret != null || !scene.knowledge().ofCharacter(who, id, canon).knows()).findFirst()
                    .map(id -> "know of " + Move.quoted(id, story))
                    .or(() -> secret == null ? newTruth(who, outcome, knowledge) : Optional.empty());
            if (learned.isPresent()) {
                return Objection.of(Reason.INFORMS, story.name(who) + " would " + learned.get());
            }
        }
        return Optional.empty();
    }

    /** A belief that a new event gives the character, and that is not known to be false. */
    private static Optional<String> newTruth(String who, Outcome outcome, Knowledge knowledge) {
        Set<String> errors = knowledge.falseBeliefs(who, outcome.point()).stream().map(FalseBelief::text)
                .collect(Collectors.toSet());
        return outcome.story().at(outcome.point().moment()).entity(who).beliefs().stream()
                .filter(belief -> belief.event() != null && outcome.enabled().contains(belief.event())
                        && !errors.contains(belief.text()))
                .findFirst().map(belief -> "learn \"" + belief.text() + "\"");
    }
}
