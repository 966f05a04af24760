package org.loom.continuity.internal;

import java.util.List;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.model.EventKind;
import org.loom.model.Necessity;
import org.loom.model.Truth;
import org.loom.story.Story;

/** Which events bring word of which. */
public final class Reports {
    private final ListMultimap<String, EventFact> accounts = ArrayListMultimap.create();
    private final ListMultimap<String, EventFact> revelations = ArrayListMultimap.create();

    public Reports(Story story) {
        for (EventFact event : story.canon()) {
            List<EventFact> subjects = subjectsOf(event, story);
            subjects.forEach(subject -> accounts.put(subject.id(), event));
            if (event.kind() == EventKind.REVELATION && subjects.isEmpty()) {
                story.edgesInto(event.id()).stream().filter(edge -> edge.necessity() != Necessity.CONTRIBUTORY)
                        .map(EdgeFact::source).filter(cause -> story.is(cause, NodeKind.EVENT)).distinct()
                        .forEach(cause -> revelations.put(cause, event));
            }
        }
    }

    /** The events that an utterance is about. */
    public static List<EventFact> subjectsOf(EventFact event, Story story) {
        return event.targets().stream().filter(target -> story.is(target, NodeKind.EVENT) && !target.equals(event.id()))
                .distinct().map(story::event).toList();
    }

    public static boolean isLie(EventFact event) {
        return event.speech().truth() == Truth.FALSE;
    }

    /** Whatever is said about the event, before it or after. */
    public List<EventFact> mentionsOf(EventFact event) {
        return accounts.get(event.id());
    }

    /** What is said about the event once it has happened. Anything earlier is a plan or a prophecy. */
    public List<EventFact> accountsOf(EventFact event) {
        return mentionsOf(event).stream().filter(account -> account.time() >= event.time()).toList();
    }

    /** The revelations that the event causes, and that do not say what they are about. */
    public List<EventFact> revelationsOf(EventFact event) {
        return revelations.get(event.id());
    }
}
