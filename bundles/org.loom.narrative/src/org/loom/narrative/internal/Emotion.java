package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.NodeKind;
import org.loom.narrative.Score;
import org.loom.narrative.Scorer;
import org.loom.narrative.Telling;
import org.loom.story.EntityState;
import org.loom.story.History;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** The paper's emotion score: one mean over all the cast's traits that bear on it, at the time of the scene. */
final class Emotion implements Scorer.Curve {
    private final Telling telling;
    private final Indicators indicators;

    Emotion(Telling telling, Indicators indicators) {
        this.telling = telling;
        this.indicators = indicators;
    }

    @Override
    public Score at(long beat, boolean explain) {
        StoryState scene = telling.scene(beat);
        List<Score.Part> terms = new ArrayList<>();
        for (String character : telling.cast()) {
            scene.entity(character).traits().forEach((trait, level) -> {
                if (indicators.bearsOn(trait)) {
                    boolean positive = indicators.positive().contains(trait);
                    terms.add(new Score.Part(positive ? Score.Role.TRAIT : Score.Role.LACK_OF_TRAIT,
                            explain ? lastSetBy(telling.story(), character, trait, scene.time()) : null, character,
                            trait, positive ? level.value() : 1 - level.value()));
                }
            });
        }
        if (terms.isEmpty()) {
            return Score.NOT_APPLICABLE;
        }
        double sum = 0;
        for (Score.Part term : terms) {
            sum += term.amount();
        }
        return Score.of(sum / terms.size(), !explain ? List.of() : terms.stream().map(term -> new Score.Part(
                term.role(), term.node(), term.character(), term.trait(), term.amount() / terms.size())).toList());
    }

    /** The event that last changed a trait by a time, if an event did. */
    static @Nullable String lastSetBy(Story story, String character, String trait, long time) {
        String trigger = null;
        for (History.Entry<EntityState> entry : story.histories().entity(character).entries()) {
            if (entry.canon() && entry.moment().time() <= time
                    && (!entry.before().traits().containsKey(trait) && entry.after().traits().containsKey(trait)
                            || entry.before().trait(trait) != entry.after().trait(trait))) {
                trigger = entry.snapshot().trigger();
            }
        }
        return story.is(trigger, NodeKind.EVENT) ? trigger : null;
    }
}
