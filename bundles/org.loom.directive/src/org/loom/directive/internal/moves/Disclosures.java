package org.loom.directive.internal.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.continuity.Point;
import org.loom.directive.Candidate;
import org.loom.directive.internal.Move;
import org.loom.directive.internal.Scene;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Meta;
import org.loom.model.EventKind;
import org.loom.model.Modality;
import org.loom.model.Status;
import org.loom.model.Truth;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.story.EntityState;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Just before the scene, someone tells one of the cast what the reader knows and they do not. */
final class Disclosures {
    private static final int MOST_FOR_ONE = 2;
    private static final int GAPS = 200;

    /** Someone who could say it, and over what; with no channel, face to face. */
    private record Source(String speaker, @Nullable ChannelFact channel) {
    }

    private final Scene scene;
    private final Story story;
    private final StoryState state;
    private final Point point;
    private final NewEvents events;

    private Disclosures(Scene scene) {
        this.scene = scene;
        story = scene.story();
        state = story.before(scene.event());
        point = new Point(story.chronology().before(scene.event()), scene.event().told() - 1);
        events = new NewEvents(scene);
    }

    static List<Move> of(Scene scene) {
        return new Disclosures(scene).moves();
    }

    private List<Move> moves() {
        Set<String> secrets = scene.knowledge().secrets().stream().map(EventFact::id).collect(Collectors.toSet());
        String irony = Effect.DRAMATIC_IRONY.key();
        List<Score.Part> gaps = new ArrayList<>(scene.scores(story, scene.event().id(), List.of(irony), GAPS)
                .score(irony).parts());
        // What the story itself treats as a secret comes before what someone merely missed.
        gaps.sort(Comparator.comparing(gap -> !secrets.contains(gap.node())));
        return scene.cast().stream().flatMap(hearer -> gaps.stream().filter(gap -> hearer.equals(gap.character()))
                .flatMap(gap -> tell(story.event(Objects.requireNonNull(gap.node())), hearer).stream())
                .limit(MOST_FOR_ONE)).toList();
    }

    private Optional<Move> tell(EventFact secret, String hearer) {
        if (scene.offset(secret) >= 0 || story.chronology().rank(secret) > story.chronology().rank(scene.event())
                || !awake(state.entity(hearer)) || knows(hearer, secret)) {
            return Optional.empty();
        }
        return sources(hearer).filter(source -> awake(state.entity(source.speaker()))
                && knows(source.speaker(), secret)).findFirst().map(source -> move(secret, hearer, source));
    }

    /** The clearest ways first. One that the hearer cannot understand is tried last, and rejected with that reason. */
    private Stream<Source> sources(String hearer) {
        String place = state.entity(hearer).location();
        List<String> others = story.facts().entities().stream().map(EntityFact::id).filter(id -> !id.equals(hearer))
                .toList();
        Stream<Source> remote = story.facts().channels().stream()
                .filter(channel -> state.isOpen(channel.id()) && channel.participants().contains(hearer))
                .sorted(Comparator.comparingDouble(channel -> -channel.intelligibilityFor(hearer)))
                .flatMap(channel -> others.stream().filter(other -> carries(channel, other, hearer))
                        .map(other -> new Source(other, channel)));
        return Stream.concat(others.stream().filter(id -> place != null && place.equals(state.entity(id).location()))
                .map(other -> new Source(other, null)), remote);
    }

    private static boolean carries(ChannelFact channel, String speaker, String hearer) {
        int from = channel.participants().indexOf(speaker);
        return switch (channel.directionality()) {
            case DUPLEX -> from >= 0;
            case BROADCAST -> from == 0;
            case SIMPLEX -> from == 0 && channel.participants().indexOf(hearer) == 1;
        };
    }

    static boolean awake(EntityState character) {
        return character.alive() && character.status() != Status.UNCONSCIOUS;
    }

    private boolean knows(String character, EventFact secret) {
        return scene.knowledge().ofCharacter(character, secret.id(), point).knows();
    }

    private Move move(EventFact secret, String hearer, Source source) {
        ChannelFact channel = source.channel();
        String speaker = source.speaker();
        String words = story.name(speaker) + " tells " + story.name(hearer) + " of " + Move.quoted(secret.id(), story)
                + (channel == null ? "" : ", over " + story.name(channel.id()));
        String id = events.id(speaker, "Tells", hearer);
        EventFact event = new EventFact(id, words, EventKind.UTTERANCE, true, scene.event().time(), events.told(true),
                1, List.of(speaker), List.of(secret.id()), null, new EventFact.Speech(speaker, List.of(hearer),
                        channel == null ? null : channel.id(), null, Truth.TRUE), null, List.of(), Meta.NONE);
        return new Move("tell:" + secret.id() + ":" + hearer, Candidate.Kind.TELL, words, id, new Move.Insert(event,
                List.of(events.edge(secret.id(), id, Modality.CHAIN_REACTION, "informational"))));
    }
}
