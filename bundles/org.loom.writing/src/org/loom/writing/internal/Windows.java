package org.loom.writing.internal;

import java.util.List;
import java.util.stream.Stream;

import com.google.common.collect.Lists;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.EventChange;
import org.loom.causal.Shadow;
import org.loom.directive.Brief;
import org.loom.directive.Excerpt;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.model.Branch;
import org.loom.story.Phrases;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.writing.Framing;

/** Chooses the stretch of the telling that a scene covers. */
public final class Windows {
    /** The most events that run together into one scene when the author does not frame it. */
    private static final int RUN = 4;

    private Windows() {
    }

    /** By default, the last event in which anyone in focus takes part. */
    public static Excerpt inCanon(Story story, Framing framing) {
        String named = framing.scene();
        List<EventFact> told = Lists.reverse(told(story));
        EventFact scene = named != null ? story.event(named)
                : told.stream().filter(event -> involves(event, framing.focus())).findFirst().orElse(told.get(0));
        if (scene.possible() && story.facts().branch() == Branch.SHADOW) {
            return inBranch(story, scene.id(), framing);
        } else if (scene.possible()) {
            throw new BadInputException(Phrases.event(scene.id(), story) + " does not happen in this story. "
                    + "To tell it, make it happen with a what-if: " + scene.id() + "=true.");
        }
        return framed(story, scene, scene, framing);
    }

    /** The author's scene; else the first event that differs from canon; else the first under the pinned state. */
    public static String sceneOf(Shadow shadow, @Nullable Long pinned, Framing framing) {
        String named = framing.scene();
        if (named != null) {
            return named;
        }
        Story story = shadow.story();
        List<EventFact> told = story.told().isEmpty() ? told(shadow.canon()) : story.told();
        if (framing.from() != null) {
            return told.get(told.size() - 1).id();
        }
        List<EventChange> changes = shadow.trace().events();
        Stream<EventFact> later = changes.isEmpty() ? told.stream().filter(e -> pinned == null || e.time() >= pinned)
                : after(story, story.event(changes.get(0).event()));
        return later.filter(event -> shadow.canon().find(event.id()).isPresent())
                .filter(event -> involves(event, framing.focus())).findFirst().map(EventFact::id)
                .orElse(changes.isEmpty() ? told.get(told.size() - 1).id() : changes.get(0).event());
    }

    /** A scene whose event the branch has lost is what happens in its stead, or else a lull. */
    public static Excerpt inBranch(Story story, String id, Framing framing) {
        EventFact scene = story.event(id);
        if (!scene.possible()) {
            return framed(story, scene, framing.scene() == null && framing.from() == null ? runsOnTo(story, scene)
                    : scene, framing);
        }
        List<EventFact> instead = story.told().stream().filter(event -> event.time() == scene.time()
                && event.told() >= scene.told() && event.told() <= scene.told() + RUN).toList();
        if (!instead.isEmpty()) {
            return framed(story, instead.get(0), instead.get(instead.size() - 1), framing);
        }
        Excerpt lull = Excerpt.lull(story, scene);
        String from = framing.from();
        return from == null || start(story, from) > scene.told() ? lull.with(framing.focus())
                : Excerpt.of(story, new Brief.Window(start(story, from), scene.told())).with(lull.present())
                        .with(framing.focus());
    }

    /** Whether anyone in the scene is other than in canon, though the two may end alike. */
    public static boolean differs(Shadow shadow, Excerpt excerpt) {
        long time = excerpt.close().time();
        return excerpt.present().stream().anyMatch(id -> !Portrait.of(shadow.canon().at(time).entity(id))
                .equals(Portrait.of(excerpt.story().at(time).entity(id))))
                || excerpt.events().stream().anyMatch(event -> shadow.canon().find(event.id()).isEmpty()
                        || shadow.canon().event(event.id()).speech().truth() != event.speech().truth());
    }

    private static Stream<EventFact> after(Story story, EventFact change) {
        long first = change.told() + (change.possible() ? 1 : 0);
        return story.told().stream().filter(event -> event.told() >= first);
    }

    /** The last of the events that follow on in the same place. */
    private static EventFact runsOnTo(Story story, EventFact first) {
        return after(story, first).limit(RUN)
                .takeWhile(event -> event.time() >= first.time() && story.placeOf(event).equals(story.placeOf(first)))
                .reduce((earlier, later) -> later).orElse(first);
    }

    private static Excerpt framed(Story story, EventFact first, EventFact last, Framing framing) {
        String from = framing.from();
        if (from != null && start(story, from) > last.told()) {
            throw new BadInputException("A scene cannot begin with " + Phrases.event(from, story)
                    + ", which is told after its end, " + Phrases.event(last.id(), story) + ".");
        }
        return Excerpt.of(story, new Brief.Window(from == null ? first.told() : start(story, from), last.told()))
                .with(framing.focus());
    }

    private static long start(Story story, String id) {
        return story.event(id).told() + (story.event(id).possible() ? 1 : 0);
    }

    private static boolean involves(EventFact event, List<String> focus) {
        return focus.isEmpty() || Stream.of(event.agents(), event.targets(), event.speech().addressees())
                .flatMap(List::stream).anyMatch(focus::contains);
    }

    private static List<EventFact> told(Story story) {
        if (story.told().isEmpty()) {
            throw new BadInputException("This world tells no event, so it has no scene.");
        }
        return story.told();
    }
}
