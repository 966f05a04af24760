package org.loom.directive.internal.moves;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.loom.directive.Candidate;
import org.loom.directive.internal.Move;
import org.loom.directive.internal.Scene;
import org.loom.facts.AxisKey;
import org.loom.facts.EventFact;
import org.loom.facts.Meta;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.model.Axis;
import org.loom.model.EventKind;
import org.loom.model.Modality;
import org.loom.narrative.Effect;
import org.loom.story.ObjectState;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * One of the cast uses an object that they own or stand beside. The world does not say what comes of that, so the deed
 * changes nobody: before the scene it is something that others may not know, and after it something to fear or hope.
 */
final class Uses {
    private static final int MOST = 12;
    private static final String ON_A_CHARACTER = "Entity";

    private final Scene scene;
    private final Story story;
    private final StoryState state;
    private final boolean before;
    private final NewEvents events;

    private Uses(Scene scene) {
        this.scene = scene;
        story = scene.story();
        before = !scene.targets(Effect.SUSPENSE);
        state = before ? story.before(scene.event()) : story.after(scene.event());
        events = new NewEvents(scene);
    }

    static List<Move> of(Scene scene) {
        Uses uses = new Uses(scene);
        return scene.cast().stream().filter(id -> Disclosures.awake(uses.state.entity(id)))
                .flatMap(user -> scene.story().facts().objects().stream().filter(object -> uses.atHand(object, user))
                        .flatMap(object -> object.affordances().stream()
                                .flatMap(affordance -> uses.use(user, object, affordance).stream())))
                .limit(MOST).toList();
    }

    private boolean atHand(ObjectFact object, String user) {
        ObjectState thing = state.object(object.id());
        String place = thing.location();
        return user.equals(thing.owner())
                || thing.owner() == null && place != null && place.equals(state.entity(user).location());
    }

    private Optional<Move> use(String user, ObjectFact object, ObjectFact.Affordance affordance) {
        String place = state.entity(user).location();
        // Of those in reach, it is used on the one whom the user feels most about.
        List<String> on = scene.cast().stream()
                .filter(other -> ON_A_CHARACTER.equals(affordance.targetType()) && !other.equals(user)
                        && state.entity(other).alive() && place != null && place.equals(state.entity(other).location()))
                .max(Comparator.comparingDouble(other -> Math.abs(state.axis(new AxisKey(user, other, Axis.AFFINITY)))))
                .stream().toList();
        if (on.isEmpty() && ON_A_CHARACTER.equals(affordance.targetType())) {
            return Optional.empty();
        }
        String words = story.name(user) + " uses " + story.name(object.id()) + " ("
                + affordance.action().replace('_', ' ') + ")" + (on.isEmpty() ? "" : " on " + story.name(on.get(0)));
        String id = events.id(user, "Uses", object.id());
        EventFact event = new EventFact(id, words, EventKind.CHOICE, true, scene.event().time(), events.told(before), 1,
                List.of(user), on, story.is(place, NodeKind.LOCATION) ? place : null, EventFact.Speech.NONE, null,
                List.of(), Meta.NONE);
        return Optional.of(new Move("use:" + object.id() + ":" + affordance.action() + ":" + user, Candidate.Kind.USE,
                words + (before ? ", just before the scene" : ", just after the scene"), id,
                new Move.Insert(event, List.of(events.edge(object.id(), id, Modality.AFFORDANCE_GATE, "physical")))));
    }
}
