package org.loom.continuity.internal.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.EntityState;
import org.loom.story.History;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A character is in two events of one time, at different places, and does not move from the one to the other. */
@Component(service = Check.class)
public final class TwoPlacesCheck implements Check {
    private static final String CODE = "two-places";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        Map<String, EventFact> lastSeen = new HashMap<>();
        for (EventFact event : story.canon()) {
            for (String character : event.place() == null ? List.<String>of() : Scenes.onStage(event, story)) {
                EventFact other = lastSeen.put(character, event);
                if (other != null && other.time() == event.time() && !Objects.equals(other.place(), event.place())
                        && !moves(character, other, event, story)) {
                    findings.accept(Finding.warning(CODE, character + " is in two places at time " + event.time()
                            + ": at " + other.place() + " in " + other.id() + ", and at " + event.place() + " in "
                            + event.id() + ".", Scenes.mention(event, character), event.id(), character, other.id()));
                }
            }
        }
    }

    private static boolean moves(String character, EventFact first, EventFact second, Story story) {
        History<EntityState> history = story.histories().entity(character);
        String end = history.at(story.chronology().after(second)).location();
        return Objects.equals(end, second.place())
                && !Objects.equals(end, history.at(story.chronology().before(first)).location());
    }
}
