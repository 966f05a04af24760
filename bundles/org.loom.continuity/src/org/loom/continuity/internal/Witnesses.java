package org.loom.continuity.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.continuity.Learning;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.model.EventKind;
import org.loom.model.Status;
import org.loom.story.EntityState;
import org.loom.story.Story;

/** Who sees or hears an event as it happens. */
public final class Witnesses {

    /** Words meant for someone else must be clearer than those meant for oneself. */
    private static final double OVERHEARD = 0.5;

    private final Story story;
    private final Map<String, NavigableMap<Long, EventFact>> scenes = new HashMap<>();

    public Witnesses(Story story) {
        this.story = story;
        story.canon().stream().filter(event -> event.place() != null).forEach(event -> event.agents()
                .forEach(agent -> scenes.computeIfAbsent(agent, first -> new TreeMap<>()).put(event.time(), event)));
    }

    /** Whether the channel's direction lets the one's words reach the other. */
    public static boolean carries(ChannelFact channel, String speaker, String hearer) {
        int from = channel.participants().indexOf(speaker);
        int to = channel.participants().indexOf(hearer);
        return from >= 0 && to >= 0 && switch (channel.directionality()) {
            case DUPLEX -> true;
            case BROADCAST -> from == 0;
            case SIMPLEX -> from == 0 && to == 1;
        };
    }

    /** How the character witnesses the event, if they do. */
    public Optional<Learning.Way> way(String character, EventFact event) {
        if (event.actors().contains(character) || character.equals(event.speech().speaker())) {
            return Optional.of(Learning.Way.TOOK_PART);
        } else if (!awake(before(character, event))) {
            return Optional.empty();
        }
        boolean spoken = event.kind() == EventKind.UTTERANCE;
        if (!spoken && event.targets().contains(character)
                && (event.place() == null || isAt(character, event, event.place()) || changes(event, character))) {
            return Optional.of(Learning.Way.TOOK_PART);
        }
        String channel = event.speech().channel();
        if (channel != null) {
            return overChannel(character, event, story.channel(channel));
        } else if (event.speech().addressees().contains(character)) {
            return Optional.of(Learning.Way.TOLD);
        }
        return isAt(character, event, event.place())
                ? Optional.of(spoken ? Learning.Way.OVERHEARD : Learning.Way.PRESENT) : Optional.empty();
    }

    /** Whether the character is at the place as the event begins or ends, or acts there at its time. */
    public boolean isAt(String character, EventFact event, @Nullable String place) {
        return place != null && (place.equals(before(character, event).location())
                || place.equals(story.histories().entity(character).at(story.chronology().after(event)).location())
                || lastScene(character, event.time())
                        .filter(scene -> scene.time() == event.time() && place.equals(scene.place())).isPresent());
    }

    /** The last event with a stated place in which the character acts, up to and at the time. */
    public Optional<EventFact> lastScene(String character, long time) {
        return Optional.ofNullable(scenes.get(character)).map(seen -> seen.floorEntry(time)).map(Map.Entry::getValue);
    }

    /** Whether the event has a consequence for the character. */
    public boolean changes(EventFact event, String character) {
        return story.edgesFrom(event.id()).stream().anyMatch(edge -> edge.target().equals(character));
    }

    private Optional<Learning.Way> overChannel(String character, EventFact event, ChannelFact channel) {
        double clarity = channel.intelligibilityFor(character);
        List<String> addressees = event.speech().addressees();
        boolean reached = channel.openAt(event.time())
                && event.agents().stream().anyMatch(speaker -> carries(channel, speaker, character));
        if (addressees.contains(character) || addressees.isEmpty() && reached) {
            return clarity >= ChannelFact.UNDERSTOOD ? Optional.of(Learning.Way.TOLD) : Optional.empty();
        }
        return reached && clarity >= OVERHEARD ? Optional.of(Learning.Way.OVERHEARD) : Optional.empty();
    }

    private EntityState before(String character, EventFact event) {
        return story.histories().entity(character).at(story.chronology().before(event));
    }

    private static boolean awake(EntityState state) {
        return state.alive() && state.status() != Status.UNCONSCIOUS;
    }
}
