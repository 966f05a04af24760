package org.loom.directive.internal.moves;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.loom.directive.Candidate;
import org.loom.directive.internal.Move;
import org.loom.directive.internal.Scene;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.model.EventKind;
import org.loom.model.Truth;
import org.loom.story.Story;

/** Moves one reveal across the scene, and changes nothing that happens. */
final class Retellings {
    private static final int CAUSES = 12;

    private Retellings() {
    }

    static List<Move> of(Scene scene) {
        Story story = scene.story();
        // Holding back a cause of what has just been told is the plainest way to a mystery, however old the cause.
        Stream<EventFact> causes = Stream.concat(Stream.of(scene.event()), scene.relevant().stream())
                .filter(event -> scene.offset(event) <= 0).flatMap(event -> story.edgesInto(event.id()).stream())
                .filter(edge -> story.is(edge.source(), NodeKind.EVENT) && story.inCanon(edge))
                .map(edge -> story.event(edge.source())).filter(event -> scene.offset(event) != 0)
                .filter(scene::mayChange).distinct().limit(CAUSES);
        return Stream.concat(scene.relevant().stream(), causes).distinct()
                .map(event -> scene.offset(event) < 0 ? later(event, scene) : earlier(event, scene)).toList();
    }

    private static Move earlier(EventFact event, Scene scene) {
        return new Move("earlier:" + event.id(), Candidate.Kind.REVEAL_EARLIER,
                "Tell " + Move.quoted(event.id(), scene.story()) + " early, just before the scene", event.id(),
                new Move.Retell(event.id(), true, scene.event().id()));
    }

    /** It is held back until the story next speaks of it or finds it out; failing that, only until after the scene. */
    private static Move later(EventFact event, Scene scene) {
        Story story = scene.story();
        Optional<EventFact> occasion = story.told().stream().filter(other -> scene.offset(other) > 0)
                .filter(other -> other.targets().contains(event.id()) && other.speech().truth() != Truth.FALSE
                        || other.kind() == EventKind.REVELATION && story.edgesInto(other.id()).stream()
                                .anyMatch(edge -> edge.source().equals(event.id())))
                .findFirst();
        return new Move("later:" + event.id(), Candidate.Kind.REVEAL_LATER,
                "Hold back " + Move.quoted(event.id(), story) + " until just after "
                        + occasion.map(other -> Move.quoted(other.id(), story)).orElse("the scene"),
                event.id(), new Move.Retell(event.id(), false, occasion.orElse(scene.event()).id()));
    }
}
