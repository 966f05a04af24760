package org.loom.directive.internal.brief;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.directive.Brief;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.NodeKind;
import org.loom.model.Truth;
import org.loom.story.Story;

/** Names nodes for one audience. Every name in a brief goes through here, so the renderer learns no secret. */
record Discretion(Stretch stretch, Brief.Audience audience) {
    private static final Brief.Mention UNTOLD = new Brief.Mention(null, "something not yet told");

    boolean seesAll() {
        return audience == Brief.Audience.AUDITOR;
    }

    boolean hides(String id) {
        Story story = stretch.story();
        if (seesAll() || !story.is(id, NodeKind.EVENT)) {
            return false;
        }
        EventFact event = story.event(id);
        // An event that does not happen is no secret, but its description may tell of one that it turns on.
        return event.possible() ? related(event).anyMatch(this::isUntold) : isUntold(id);
    }

    private Stream<String> related(EventFact event) {
        Formula when = event.when();
        Stream<String> named = (when == null ? List.<Formula>of() : when.terms()).stream()
                .flatMap(term -> term instanceof Formula.Occurs occurs ? Stream.of(occurs.event()) : Stream.empty());
        return Stream.of(named, event.targets().stream(),
                stretch.story().edgesInto(event.id()).stream().map(EdgeFact::source)).flatMap(ids -> ids);
    }

    private boolean isUntold(String id) {
        Story story = stretch.story();
        return story.is(id, NodeKind.EVENT) && !story.event(id).possible() && !stretch.isTold(story.event(id));
    }

    Brief.Mention mention(String id) {
        return hides(id) ? UNTOLD : new Brief.Mention(id, stretch.story().name(id));
    }

    List<Brief.Mention> mentions(List<String> ids) {
        return ids.stream().map(this::mention).distinct().toList();
    }

    /** That words are a lie, or are true, is a secret until the reader has been told what they are about. */
    @Nullable
    Truth truth(EventFact utterance) {
        List<String> topics = utterance.targets().stream().filter(id -> stretch.story().is(id, NodeKind.EVENT))
                .toList();
        return seesAll() || !topics.isEmpty() && topics.stream().noneMatch(this::hides) ? utterance.speech().truth()
                : null;
    }
}
