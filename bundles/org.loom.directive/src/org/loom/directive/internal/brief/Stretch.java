package org.loom.directive.internal.brief;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.directive.Brief;
import org.loom.directive.internal.Outcome;
import org.loom.directive.internal.Scene;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreTable;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** The part of a branch that a brief covers: from the move's first change near the scene, up to the scene. */
public final class Stretch {
    private static final int PARTS = 40;

    private final Outcome outcome;
    private final Scene scene;
    private final Story story;
    private final long from;
    private final long to;
    private final List<EventFact> events;
    private final Knowledge knowledge;
    private final ScoreTable.Row scores;

    public Stretch(Outcome outcome, Scene scene) {
        this.outcome = outcome;
        this.scene = scene;
        story = outcome.story();
        to = story.event(outcome.scene()).told();
        List<EventFact> told = story.told().stream().filter(event -> event.told() <= to).toList();
        long earliest = told.get(Math.max(0, told.size() - 1 - Scene.REACH)).told();
        String own = Objects.requireNonNullElse(outcome.move().event(), outcome.scene());
        from = Stream.concat(outcome.enabled().stream(), Stream.of(own, scene.event().id())).map(story::event)
                .mapToLong(event -> event.told() + (event.possible() ? 1 : 0))
                .filter(index -> index >= earliest && index <= to).min().orElse(to);
        events = told.stream().filter(event -> event.told() >= from).toList();
        knowledge = Knowledge.of(story);
        scores = scene.scores(story, outcome.scene(), Arrays.stream(Effect.values()).map(Effect::key).toList(), PARTS);
    }

    Scene scene() {
        return scene;
    }

    /** The branch. */
    Story story() {
        return story;
    }

    Knowledge knowledge() {
        return knowledge;
    }

    Brief.Window window() {
        return new Brief.Window(from, to);
    }

    List<EventFact> events() {
        return events;
    }

    /** When all of it has happened. With an event told early, that is later than the scene. */
    Point point() {
        return new Point(Collections.max(events.stream().map(story.chronology()::after).toList()), to);
    }

    /** The world as the emotion scores read it. */
    StoryState state() {
        return story.at(story.event(outcome.scene()).time());
    }

    List<Score.Part> parts(Effect effect) {
        return scores.score(effect).parts();
    }

    boolean isTold(EventFact event) {
        return !event.possible() && event.told() <= to;
    }

    /** The characters who act, speak, hear or are acted on in it. */
    List<String> present() {
        return events.stream()
                .flatMap(event -> Stream.of(event.agents(), event.targets(), event.speech().addressees())
                        .flatMap(List::stream))
                .filter(id -> story.is(id, NodeKind.ENTITY)).distinct().toList();
    }
}
