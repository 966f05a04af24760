package org.loom.diagram.internal.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.diagram.ConnectionKind;
import org.loom.diagram.Layer;
import org.loom.diagram.internal.content.DiagramEdge.Heads;
import org.loom.diagram.internal.content.DiagramEdge.Note;
import org.loom.diagram.internal.content.DiagramNode.State;
import org.loom.facts.EntityFact;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.facts.Origin;
import org.loom.facts.PassageFact;
import org.loom.model.Status;
import org.loom.story.ObjectState;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Places and paths, with each character and object as a chip inside its place. */
final class SpatialContent {
    private static final double PATH_WEIGHT = 0.35;

    private final Draft draft;
    private final Story story;
    private final StoryState state;

    SpatialContent(Draft draft) {
        this.draft = draft;
        story = draft.story();
        state = draft.state();
    }

    /** Where a character or an object is. What lies nowhere is with its owner. */
    static Optional<String> placeOf(NodeFact node, Story story, StoryState state) {
        Optional<String> place = Optional.empty();
        if (node instanceof EntityFact) {
            place = Optional.ofNullable(state.entity(node.id()).location());
        } else if (node instanceof ObjectFact) {
            ObjectState object = state.object(node.id());
            place = Optional.ofNullable(object.location()).or(() -> story.find(object.owner())
                    .filter(EntityFact.class::isInstance).flatMap(owner -> placeOf(owner, story, state)));
        }
        return place.filter(id -> story.is(id, NodeKind.LOCATION));
    }

    void fill() {
        for (LocationFact place : story.facts().locations()) {
            if (draft.inFocus(place.id())) {
                draft.add(DiagramNode.of(place, story.name(place.id()), place.ambients().entrySet().stream()
                        .map(ambient -> ambient.getKey() + " " + EffectWords.number(ambient.getValue().value()))
                        .collect(Collectors.joining(", ")), State.PRESENT));
            }
        }
        if (draft.query().shows(Layer.CHARACTERS)) {
            for (EntityFact entity : story.facts().entities()) {
                Status status = state.entity(entity.id()).status();
                addOccupant(entity, status == Status.HEALTHY ? "" : status.getLiteral(),
                        status == Status.DEAD ? State.ABSENT : State.PRESENT);
            }
        }
        if (draft.query().shows(Layer.OBJECTS)) {
            for (ObjectFact object : story.facts().objects()) {
                String owner = state.object(object.id()).owner();
                addOccupant(object, owner == null ? "" : story.name(owner), State.PRESENT);
            }
        }
        Draft.inTextOrder(story.facts().passages(), PassageFact::meta).forEach(this::addPath);
    }

    private void addOccupant(NodeFact node, String note, State presence) {
        String place = placeOf(node, story, state).orElse(DiagramNode.NOWHERE);
        if (place.equals(DiagramNode.NOWHERE) && draft.inFocus(node.id())) {
            draft.add(new DiagramNode(place, Look.PLACE, "No place stated", "", State.POSSIBLE, null, null, null,
                    Origin.NONE));
        }
        if (draft.has(place)) {
            draft.add(DiagramNode.of(node, story.name(node.id()) + (note.isEmpty() ? "" : " (" + note + ")"), "",
                    presence).inside(place));
        }
    }

    private void addPath(PassageFact path) {
        Look look = path.locked() ? Look.LOCKED : Look.PATH;
        String barrier = path.barrier();
        List<Note> notes = Stream.of(path.locked() ? "locked" : "", barrier == null ? "" : story.name(barrier),
                Draft.span(path.opens(), path.closes())).filter(text -> !text.isEmpty())
                .map(text -> new Note(text, look)).toList();
        draft.add(new DiagramEdge(draft.next(ConnectionKind.PATH, path.source(), path.target()), path.source(),
                path.target(), look, PATH_WEIGHT, draft.stateOf(path.opens(), path.closes()),
                path.twoWay() ? Heads.BOTH : Heads.TARGET, notes, path.meta().origin()));
    }
}
