package org.loom.facts;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.EventKind;
import org.loom.model.Truth;

/**
 * Something that happens, or could.
 *
 * @param possible a road not taken: it does not occur in canon and is not told
 * @param time when it happens (fabula)
 * @param told when it is told (syuzhet); for a possible event, the index of the told event that it follows
 * @param when its structural equation, if it states one
 */
public record EventFact(String id, String label, EventKind kind, boolean possible, long time, long told,
        double intensity, List<String> actors, List<String> targets, @Nullable String place, Speech speech,
        @Nullable Formula when, List<WaiverFact> waivers, Meta meta) implements NodeFact {

    /** What is said, by whom, to whom and how. Mostly, but not only, utterances have it. */
    public record Speech(@Nullable String speaker, List<String> addressees, @Nullable String channel,
            @Nullable String content, @Nullable Truth truth) {
        public static final Speech NONE = new Speech(null, List.of(), null, null, null);

        public Speech {
            addressees = List.copyOf(addressees);
        }
    }

    public EventFact {
        actors = List.copyOf(actors);
        targets = List.copyOf(targets);
        waivers = List.copyOf(waivers);
    }

    @Override
    public NodeKind family() {
        return NodeKind.EVENT;
    }

    /** Those who make it happen: the speaker first, then the actors, each once. */
    public List<String> agents() {
        String speaker = speech.speaker();
        return actors.size() == 1 && (speaker == null || actors.contains(speaker)) ? actors
                : Stream.concat(Stream.ofNullable(speaker), actors.stream()).distinct().toList();
    }

    /** The same event, occurring or only possible, under another condition or none. */
    @Internal
    public EventFact occurring(boolean occurs, @Nullable Formula condition) {
        return new EventFact(id, label, kind, !occurs, time, told, intensity, actors, targets, place, speech,
                condition, waivers, meta);
    }

    /** The same event at another place in the telling. */
    @Internal
    public EventFact toldAt(long index) {
        return new EventFact(id, label, kind, possible, time, index, intensity, actors, targets, place, speech, when,
                waivers, meta);
    }
}
