package org.loom.directive.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.loom.continuity.Knowledge;
import org.loom.directive.Directive;
import org.loom.directive.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.story.Story;

/** A directive with its names resolved, and what canon is like at its anchor. */
public final class Scene {
    /** How many told events on either side of the scene count as near it. */
    public static final int REACH = 6;
    private static final int PARTS = 12;

    private final Story story;
    private final Directive directive;
    private final List<String> cast;
    private final Map<String, Integer> positions = new HashMap<>();
    private final int position;
    private final Knowledge knowledge;
    private final List<String> behindScores;

    public Scene(Story story, Directive directive) {
        this.story = story;
        this.directive = directive;
        List<EventFact> told = story.told();
        if (told.isEmpty()) {
            throw new BadInputException("This world tells no event, so it has no scene to direct.");
        }
        long first = told.get(0).told();
        long last = told.get(told.size() - 1).told();
        if (directive.anchor() < first || directive.anchor() > last) {
            throw new BadInputException("The telling runs from " + first + " to " + last + ", so it has no scene at "
                    + directive.anchor() + ".");
        }
        told.forEach(event -> positions.put(event.id(), positions.size()));
        position = (int) told.stream().filter(event -> event.told() <= directive.anchor()).count() - 1;
        cast = directive.cast().isEmpty() ? Scores.defaultCast(story)
                : directive.cast().stream().map(name -> story.entity(name).id()).distinct().toList();
        knowledge = Knowledge.of(story);
        behindScores = scores(story, event().id(), targeted(), PARTS).scores().values().stream()
                .flatMap(score -> score.parts().stream()).flatMap(part -> Stream.ofNullable(part.node()))
                .filter(positions::containsKey).distinct().toList();
    }

    /** Canon. */
    public Story story() {
        return story;
    }

    public Directive directive() {
        return directive;
    }

    public List<String> cast() {
        return cast;
    }

    public Knowledge knowledge() {
        return knowledge;
    }

    public EventFact event() {
        return story.told().get(position);
    }

    /** How many told events after the scene a told event comes; negative if before. */
    public int offset(EventFact event) {
        return positions.get(event.id()) - position;
    }

    /** The told events near the scene, then those that weigh most in its targeted scores, without the scene itself. */
    public List<EventFact> relevant() {
        List<EventFact> told = story.told();
        return Stream.concat(
                told.subList(Math.max(0, position - REACH), Math.min(told.size(), position + REACH + 1)).stream(),
                behindScores.stream().map(story::event)).distinct()
                .filter(event -> offset(event) != 0 && mayChange(event)).toList();
    }

    /** Whether the event stands in the part of the telling that may change. */
    public boolean mayChange(EventFact event) {
        Long from = directive.limits().from();
        return from == null || event.told() + (event.possible() ? 1 : 0) >= from;
    }

    public List<String> targeted() {
        return directive.targets().stream().map(Target::effect).toList();
    }

    public boolean targets(Effect effect) {
        return targeted().contains(effect.key());
    }

    /** Emotions read traits alone, so neither the order of telling nor who knows what can move them. */
    public boolean targetsOnlyEmotions() {
        return targeted().stream().allMatch(name -> Effect.named(name).filter(Effect::isEmotion).isPresent());
    }

    /** Some scores of canon or a branch, just after an event, for this directive's cast. */
    public ScoreTable.Row scores(Story of, String after, List<String> names, int parts) {
        return Scores.of(of, new ScoreQuery(List.of(of.event(after).told()), cast, names, ScoreAxis.SYUZHET,
                directive.settings(), parts)).rows().get(0);
    }
}
