package org.loom.directive.internal.brief;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

import com.google.common.base.Suppliers;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.directive.Brief;
import org.loom.directive.Directive;
import org.loom.directive.Excerpt;
import org.loom.directive.internal.Outcome;
import org.loom.directive.internal.Scene;
import org.loom.facts.EventFact;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** The part of a branch that a brief covers, with what is known and felt at its end. */
public final class Stretch {
    private static final int PARTS = 40;

    private final Excerpt excerpt;
    private final Aims aims;
    private final Knowledge knowledge;
    private final Supplier<ScoreTable.Row> scores = Suppliers.memoize(this::score);

    public Stretch(Excerpt excerpt, Aims aims) {
        this.excerpt = excerpt;
        this.aims = aims;
        knowledge = Knowledge.of(excerpt.story());
    }

    /** From the move's first change near the scene, up to the scene. */
    public static Stretch of(Outcome outcome, Scene scene) {
        Story story = outcome.story();
        long to = story.event(outcome.scene()).told();
        List<EventFact> told = story.told().stream().filter(event -> event.told() <= to).toList();
        long earliest = told.get(Math.max(0, told.size() - 1 - Scene.REACH)).told();
        String own = Objects.requireNonNullElse(outcome.move().event(), outcome.scene());
        long from = Stream.concat(outcome.enabled().stream(), Stream.of(own, scene.event().id())).map(story::event)
                .mapToLong(event -> event.told() + (event.possible() ? 1 : 0))
                .filter(index -> index >= earliest && index <= to).min().orElse(to);
        Directive directive = scene.directive();
        return new Stretch(Excerpt.of(story, new Brief.Window(from, to)),
                new Aims(directive.targets(), scene.cast(), directive.settings(), directive.limits().unaware()));
    }

    Aims aims() {
        return aims;
    }

    /** The branch. */
    Story story() {
        return excerpt.story();
    }

    Knowledge knowledge() {
        return knowledge;
    }

    Brief.Window window() {
        return excerpt.window();
    }

    List<EventFact> events() {
        return excerpt.events();
    }

    List<StoryState> states() {
        return excerpt.states();
    }

    /** The end of the scene. */
    Point point() {
        return new Point(excerpt.close(), window().to());
    }

    /** The world as the emotion scores read it. */
    StoryState state() {
        return story().at(excerpt.close().time());
    }

    /** A brief with no target has no use for scores, so none is computed for it. */
    List<Score.Part> parts(Effect effect) {
        return aims.targets().isEmpty() ? List.of() : scores.get().score(effect).parts();
    }

    boolean isTold(EventFact event) {
        return excerpt.isTold(event);
    }

    List<String> present() {
        return excerpt.present();
    }

    private ScoreTable.Row score() {
        return Scores.of(story(), new ScoreQuery(List.of(window().to()), aims.cast(),
                Arrays.stream(Effect.values()).map(Effect::key).toList(), ScoreAxis.SYUZHET, aims.settings(), PARTS))
                .rows().get(0);
    }
}
