package org.loom.diagram.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Layer;
import org.loom.diagram.internal.content.DiagramNode.State;
import org.loom.facts.EventFact;
import org.loom.facts.Meta;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** A diagram while it is being filled. */
final class Draft {
    private final Story story;
    private final DiagramQuery query;
    private final Predicate<String> inFocus;
    private final Map<String, DiagramNode> nodes = new LinkedHashMap<>();
    private final List<DiagramEdge> edges = new ArrayList<>();
    private final Map<Connection, Integer> counts = new HashMap<>();
    private final String current;

    Draft(Story story, DiagramQuery query) {
        this.story = story;
        this.query = query;
        inFocus = Focus.of(story, query);
        current = query.moment() == null ? "" : story.canon().stream().filter(event -> !isLater(event))
                .reduce((first, second) -> second).map(EventFact::id).orElse("");
    }

    Story story() {
        return story;
    }

    DiagramQuery query() {
        return query;
    }

    /** The world at the time cursor, or before the story if there is none. */
    StoryState state() {
        Moment moment = query.moment();
        return story.at(moment == null ? Moment.START : moment);
    }

    boolean inFocus(String id) {
        return inFocus.test(id);
    }

    /** The events to show, in the order that they happen. */
    List<EventFact> events() {
        return story.events().stream()
                .filter(event -> inFocus(event.id()) && (!event.possible() || query.shows(Layer.POSSIBLE))).toList();
    }

    State stateOf(EventFact event) {
        if (event.possible()) {
            return isLater(event) ? State.POSSIBLE_LATER : State.POSSIBLE;
        }
        return isLater(event) ? State.ABSENT : event.id().equals(current) ? State.CURRENT : State.PRESENT;
    }

    /** The state of a channel or a path, which is there from one time up to another. */
    State stateOf(long opens, @Nullable Long closes) {
        Moment moment = query.moment();
        if (moment == null) {
            return opens > 0 || closes != null ? State.POSSIBLE : State.PRESENT;
        }
        long time = moment.equals(Moment.START) ? Math.min(0, story.chronology().start()) : moment.time();
        return opens <= time && (closes == null || time < closes) ? State.PRESENT : State.ABSENT;
    }

    static String span(long opens, @Nullable Long closes) {
        return ((opens == 0 ? "" : "since " + opens) + (closes == null ? "" : " until " + closes)).strip();
    }

    /** The parts that are not empty, with dots between them. */
    static String caption(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }

    private boolean isLater(EventFact event) {
        Moment moment = query.moment();
        return moment != null && story.chronology().after(event).compareTo(moment) > 0;
    }

    /** Names the next connection of its kind between two nodes. They must be asked for in the order of the text. */
    Connection next(ConnectionKind kind, String source, String target) {
        return new Connection(kind, source, target,
                counts.merge(Connection.of(kind, source, target), 1, Integer::sum) - 1);
    }

    static <T> List<T> inTextOrder(List<T> facts, Function<T, Meta> meta) {
        return facts.stream().sorted(Comparator.comparing((T fact) -> meta.apply(fact).origin().file())
                .thenComparingInt(fact -> meta.apply(fact).origin().offset())).toList();
    }

    boolean has(String id) {
        return nodes.containsKey(id);
    }

    void add(DiagramNode node) {
        nodes.putIfAbsent(node.id(), node);
    }

    /** Adds the line if both of its ends are shown. */
    void add(DiagramEdge edge) {
        if (has(edge.from()) && has(edge.to())) {
            edges.add(edge);
        }
    }

    List<DiagramNode> nodes() {
        return List.copyOf(nodes.values());
    }

    List<DiagramEdge> edges() {
        return edges;
    }
}
