package org.loom.continuity.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.Branch;
import org.loom.story.EntityState;
import org.loom.story.History;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A character turns up at a place, or moves to one, that no open path leads to from where they were last. */
@Component(service = Check.class)
public final class UnreachableCheck implements Check {
    private static final String CODE = "unreachable";

    /** @param moved the story records the move; otherwise the character only appears in an event there */
    private record Visit(Moment moment, String place, @Nullable EventFact event, boolean moved, Origin origin) {
    }

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        ListMultimap<String, Visit> visits = ArrayListMultimap.create();
        for (EventFact event : story.canon()) {
            String place = event.place();
            if (place != null && story.is(place, NodeKind.LOCATION)) {
                Scenes.onStage(event, story).forEach(character -> visits.put(character, new Visit(
                        story.chronology().before(event), place, event, false, event.meta().origin())));
            }
        }
        for (EntityFact entity : story.facts().entities()) {
            List<Visit> itinerary = new ArrayList<>(moves(entity, story));
            itinerary.addAll(visits.get(entity.id()));
            itinerary.sort(Comparator.comparing(Visit::moment));
            follow(entity, itinerary, story, findings);
        }
    }

    private static List<Visit> moves(EntityFact entity, Story story) {
        List<Visit> moves = new ArrayList<>();
        for (History.Entry<EntityState> entry : story.histories().entity(entity.id()).entries()) {
            String place = entry.snapshot().location();
            String trigger = entry.snapshot().trigger();
            if (entry.canon() && place != null && story.is(place, NodeKind.LOCATION)) {
                moves.add(new Visit(entry.moment(), place,
                        trigger != null && story.is(trigger, NodeKind.EVENT) ? story.event(trigger) : null, true,
                        entry.snapshot().meta().origin()));
            }
        }
        return moves;
    }

    private static void follow(EntityFact entity, List<Visit> itinerary, Story story, Consumer<Finding> findings) {
        Journeys journeys = new Journeys(story);
        String recorded = entity.location();
        String seen = recorded;
        for (Visit visit : itinerary) {
            EventFact event = visit.event();
            long time = visit.moment().time();
            List<String> party = new ArrayList<>(List.of(entity.id()));
            party.addAll(event == null ? List.of() : Scenes.onStage(event, story));
            if (recorded != null && seen != null && !excused(entity, visit, story)
                    && !journeys.possible(seen, visit.place(), party, time)
                    && !journeys.possible(recorded, visit.place(), party, time)) {
                findings.accept(Finding.warning(CODE, entity.id() + (visit.moved() ? " goes to " : " is at ")
                        + visit.place() + (event == null ? " at time " + time : " in " + Scenes.dated(event))
                        + ", but was last at " + seen + ": "
                        + journeys.obstacle(seen, visit.place(), entity.id(), time) + ".",
                        visit.origin().near(visit.place()),
                        Scenes.nodes(event == null ? null : event.id(), entity.id(), visit.place(), seen)));
            }
            seen = visit.place();
            recorded = visit.moved() ? seen : recorded;
        }
    }

    /** With no map, a recorded move is taken on trust. So is one that an intervention makes. */
    private static boolean excused(EntityFact entity, Visit visit, Story story) {
        EventFact event = visit.event();
        if (event == null) {
            return story.facts().passages().isEmpty() || story.facts().branch() == Branch.SHADOW;
        }
        return story.facts().passages().isEmpty() && (visit.moved()
                || visit.place().equals(story.after(event).entity(entity.id()).location()));
    }
}
