package org.loom.diagram.internal.content;

import java.util.List;

import org.loom.facts.EventFact;
import org.loom.facts.Origin;
import org.loom.story.Story;

/** The events, and a line from each to the one that is told next. */
final class TimelineContent {
    private static final double WEIGHT = 0.25;

    private TimelineContent() {
    }

    static void fill(Draft draft) {
        Story story = draft.story();
        draft.events().forEach(
                event -> draft.add(DiagramNode.of(event, story.name(event.id()), "", draft.stateOf(event))));
        List<EventFact> told = story.told().stream().filter(event -> draft.has(event.id())).toList();
        for (int i = 1; i < told.size(); i++) {
            EventFact before = told.get(i - 1);
            EventFact next = told.get(i);
            draft.add(new DiagramEdge(null, before.id(), next.id(),
                    next.time() < before.time() ? Look.FLASHBACK : Look.ONWARD, WEIGHT, DiagramNode.State.PRESENT,
                    DiagramEdge.Heads.NONE, List.of(), Origin.NONE));
        }
    }
}
