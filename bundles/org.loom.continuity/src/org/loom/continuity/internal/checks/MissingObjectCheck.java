package org.loom.continuity.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;
import org.loom.facts.check.Subject;
import org.loom.story.Conditions;
import org.loom.story.ObjectState;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.osgi.service.component.annotations.Component;

/** An event needs an object that nobody in it has, and that is not where it happens. */
@Component(service = Check.class)
public final class MissingObjectCheck implements Check {
    private static final String CODE = "missing-object";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        for (EventFact event : story.canon()) {
            for (EdgeFact gate : Scenes.needs(event, NodeKind.OBJECT, story)) {
                String object = gate.source();
                if (!atHand(object, event, story.before(event), story)
                        && !atHand(object, event, story.after(event), story)) {
                    findings.accept(finding(object, event, gate, story));
                }
            }
        }
    }

    private static boolean atHand(String object, EventFact event, StoryState state, Story story) {
        String owner = state.object(object).owner();
        Optional<String> lies = Conditions.placeOf(object, story, state);
        List<String> actors = Scenes.actors(event, story);
        if (owner == null && lies.isEmpty()) {
            // An object that is never placed is not being tracked.
            return story.histories().object(object).entries().stream().noneMatch(entry -> placed(entry.before())
                    || placed(entry.after()));
        } else if (event.place() != null) {
            return Scenes.named(event).contains(owner) || lies.filter(place -> place.equals(event.place())).isPresent();
        }
        return actors.isEmpty() || Scenes.named(event).contains(owner) || actors.stream()
                .map(actor -> Optional.ofNullable(state.entity(actor).location()))
                .anyMatch(place -> place.isEmpty() ? owner == null : place.equals(lies));
    }

    private static boolean placed(ObjectState state) {
        return state.owner() != null || state.location() != null;
    }

    private static Finding finding(String object, EventFact event, EdgeFact gate, Story story) {
        String owner = story.before(event).object(object).owner();
        Optional<String> lies = Conditions.placeOf(object, story, story.before(event));
        String user = Scenes.actors(event, story).stream().findFirst().orElse(null);
        String where = story.placeOf(event).map(place -> " at " + place).orElse("");
        String message = (user == null ? Scenes.dated(event) + " needs " + object + where
                : user + " uses " + object + where + " in " + Scenes.dated(event)) + ", but "
                + (owner == null ? lies.map(place -> "it lies at " + place).orElse("it is nowhere, and nobody has it")
                        : owner + " has it" + lies.map(place -> ", at " + place).orElse("")) + ".";
        // An event that states no place may well happen where the object lies.
        boolean doubtful = event.place() == null && owner == null && lies.isPresent();
        return new Finding(doubtful ? Severity.INFO : Severity.WARNING, CODE,
                doubtful ? message + " If the event happens there, say so." : message,
                gate.meta().origin().near(object), List.of(Scenes.nodes(event.id(), object, user, owner)));
    }
}
