package org.loom.api.operations;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.continuity.Awareness;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.Knowledge;
import org.loom.continuity.KnowledgeTable;
import org.loom.continuity.Learning;
import org.loom.continuity.Point;
import org.loom.facts.EventFact;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * Answers who knows what. Everywhere, {@code at} is a fabula time, or an event (just after it happens, and just after
 * it is told), or null for the end. When the reader is the one asked about, a number is a telling index.
 */
public final class WhoKnows {

    /** The name that stands for the reader. */
    public static final String READER = "reader";

    private static final String READER_IN_JSON = "ENT_AUDIENCE";

    /**
     * Whether one character, or the reader, knows of one thing.
     *
     * @param falseBeliefs those about this thing
     */
    public record Reply(String knower, String id, boolean knows, Awareness.Verdict verdict, List<Learning> how,
            List<FalseBelief> falseBeliefs) {
    }

    /**
     * All that one character, or the reader, knows.
     *
     * @param events those that they know of or are misled about, in the order that they happen
     * @param unknownSecrets the secrets of which they have no word
     */
    public record Summary(String knower, List<Awareness> events, List<String> unknownSecrets,
            List<FalseBelief> falseBeliefs) {
    }

    private WhoKnows() {
    }

    /**
     * @param topic an event; for a character also any other node, of which only beliefs give knowledge
     */
    public static Reply ask(World world, String knower, String topic, @Nullable String at) {
        String who = knower(world.story(), knower);
        Point point = point(world.story(), who, at);
        Awareness awareness = awareness(world, who, topic, point);
        return new Reply(who, awareness.id(), awareness.knows(), awareness.verdict(), awareness.how(),
                falseBeliefs(world, who, point).stream().filter(belief -> belief.target().equals(awareness.id()))
                        .toList());
    }

    public static Summary summary(World world, String knower, @Nullable String at) {
        String who = knower(world.story(), knower);
        Point point = point(world.story(), who, at);
        List<Awareness> events = world.story().canon().stream().map(event -> awareness(world, who, event.id(), point))
                .filter(awareness -> awareness.verdict() != Awareness.Verdict.UNAWARE).toList();
        Set<String> heardOf = events.stream().map(Awareness::id).collect(Collectors.toSet());
        List<String> unknown = knowledge(world).secrets().stream()
                .filter(secret -> READER.equals(who) || secret.time() <= point.moment().time()).map(EventFact::id)
                .filter(secret -> !heardOf.contains(secret)).toList();
        return new Summary(who, events, unknown, falseBeliefs(world, who, point));
    }

    /**
     * @param allEvents whether every event that occurs gets a row, or only the secrets
     */
    public static KnowledgeTable table(World world, @Nullable String at, boolean allEvents) {
        Point point = point(world.story(), "", at);
        return allEvents ? knowledge(world).table(world.story().canon(), point) : knowledge(world).table(point);
    }

    private static Knowledge knowledge(World world) {
        return world.subject().view(Knowledge.class, subject -> Knowledge.of(Story.of(subject)));
    }

    private static Awareness awareness(World world, String who, String topic, Point point) {
        return READER.equals(who) ? knowledge(world).ofReader(topic, point)
                : knowledge(world).ofCharacter(who, topic, point);
    }

    private static List<FalseBelief> falseBeliefs(World world, String who, Point point) {
        return READER.equals(who) ? List.of() : knowledge(world).falseBeliefs(who, point);
    }

    private static String knower(Story story, String name) {
        boolean reader = READER.equals(name)
                || (READER.equalsIgnoreCase(name) || READER_IN_JSON.equals(name)) && story.find(name).isEmpty();
        return reader ? READER : story.entity(name).id();
    }

    private static Point point(Story story, String who, @Nullable String at) {
        if (at == null) {
            return Point.END;
        }
        Moment moment = States.moment(story, at);
        if (moment.events() != Integer.MAX_VALUE) {
            return Point.after(story, story.event(at));
        }
        return READER.equals(who) ? Point.atTelling(story, moment.time()) : Point.atTime(story, moment.time());
    }
}
