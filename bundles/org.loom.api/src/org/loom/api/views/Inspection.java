package org.loom.api.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.api.operations.Cursor;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.facts.BeliefFact;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.LevelFact;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.model.Truth;
import org.loom.story.Conditions;
import org.loom.story.EntityState;
import org.loom.story.ObjectState;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** One node, as it stands at the cursor. */
public final class Inspection {
    private final Story story;
    private final Point point;
    private final StoryState state;

    private Inspection(Story story, Cursor cursor) {
        this.story = story;
        point = cursor.point(story);
        state = story.at(point.moment());
    }

    public static Sheet of(Story story, NodeFact node, Cursor cursor) {
        Inspection at = new Inspection(story, cursor);
        Sheet sheet = Sheet.titled(node.label());
        String id = node.id();
        sheet = switch (node.family()) {
            case ENTITY -> at.character(sheet, story.entity(id));
            case EVENT -> at.event(sheet, story.event(id));
            case LOCATION -> at.place(sheet, story.location(id));
            case OBJECT -> at.object(sheet, story.object(id));
            case CHANNEL -> at.channel(sheet, story.channel(id));
            case WORLD_TRAIT -> sheet.saying(at.state.worldTrait(id).description())
                    .with("", Stream.of(level("magnitude", at.state.worldTrait(id).magnitude())));
        };
        boolean event = node instanceof EventFact;
        return sheet.with(event ? "Comes of" : "Changed so far by", story.edgesInto(id).stream()
                .filter(edge -> event || at.isPast(edge)).map(edge -> at.end(edge.source(), edge)))
                .with("Leads to", story.edgesFrom(id).stream().map(edge -> at.end(edge.target(), edge)));
    }

    private Sheet character(Sheet sheet, EntityFact entity) {
        String id = entity.id();
        EntityState now = state.entity(id);
        Set<List<String>> untrue = Knowledge.of(story).falseBeliefs(id, point).stream()
                .map(belief -> List.of(belief.target(), belief.text())).collect(Collectors.toSet());
        return sheet.with("", Stream.of(Line.of("Is " + now.status().getLiteral() + ", at "
                + Words.name(story, now.location(), "no stated place"), "", now.location())))
                .with("", entity.constants().stream().map(constant -> Line.of("Always " + constant)))
                .with("Traits", now.traits().entrySet().stream().map(trait -> level(trait.getKey(), trait.getValue())))
                .with("Relationships", story.histories().axes().keySet().stream().filter(key -> key.source().equals(id))
                        .map(key -> Line.of(Words.stance(story, key) + " " + Words.number(state.axis(key)), "",
                                key.target())))
                .with("Beliefs", now.beliefs().stream()
                        .map(belief -> belief(belief, untrue.contains(List.of(belief.target(), belief.text())))))
                .with("Has", named(story.facts().objects().stream().map(ObjectFact::id)
                        .filter(object -> id.equals(state.object(object).owner())), ""));
    }

    private Line belief(BeliefFact belief, boolean untrue) {
        String source = belief.event();
        return Line.of(Words.quoted(belief.text()), (untrue ? "false; " : "") + "confidence "
                + Words.number(belief.confidence()) + (source == null ? "" : "; from " + story.name(source)),
                source == null ? belief.target() : source).in(untrue ? Line.Tone.FALSE : Line.Tone.PLAIN);
    }

    private Sheet event(Sheet sheet, EventFact event) {
        EventFact.Speech speech = event.speech();
        String said = speech.content();
        Truth truth = speech.truth();
        Formula condition = event.when();
        return sheet.saying((event.possible() ? "A possible " : "The ") + event.kind().getLiteral() + " at time "
                + event.time() + (event.possible() ? ". It does not happen." : ", told as number " + event.told()
                        + "."))
                .with("", Stream.of(named(event.agents().stream(), "acts"),
                        named(event.targets().stream(), "is acted on"), named(speech.addressees().stream(), "is told"),
                        named(story.placeOf(event).stream(), "is the place")).flatMap(lines -> lines))
                .with("Says", said == null ? Stream.empty() : Stream.of(Line.of(Words.quoted(said),
                        truth == null ? "" : truth.getLiteral(), null)
                        .in(truth == Truth.FALSE ? Line.Tone.FALSE : Line.Tone.PLAIN)))
                .with("Happens when", condition == null ? Stream.empty()
                        : Stream.of(Line.of(FormulaText.of(condition))));
    }

    private Sheet place(Sheet sheet, LocationFact place) {
        String id = place.id();
        return sheet.saying(place.description())
                .with("Mood", place.ambients().keySet().stream()
                        .map(name -> Line.of(name + " " + Words.number(state.ambient(id, name)))))
                .with("Here", named(Stream.concat(story.facts().entities().stream().map(EntityFact::id),
                        story.facts().objects().stream().map(ObjectFact::id))
                        .filter(each -> Conditions.placeOf(each, story, state).equals(Optional.of(id))), ""))
                .with("Paths to", story.facts().passages().stream().filter(way -> way.existsAt(state.time())
                        && (way.source().equals(id) || way.twoWay() && way.target().equals(id)))
                        .map(way -> Line.naming(story, way.source().equals(id) ? way.target() : way.source(),
                                way.locked() ? "locked" : "")));
    }

    private Sheet object(Sheet sheet, ObjectFact object) {
        ObjectState now = state.object(object.id());
        return sheet.with("", Stream.concat(named(Optional.ofNullable(now.owner()).stream(), "has it"),
                named(Conditions.placeOf(object.id(), story, state).stream(), "is where it is")))
                .with("Properties", now.properties().entrySet().stream()
                        .map(property -> Line.of(property.getKey() + ": " + property.getValue())))
                .with("Affords", object.affordances().stream().map(affordance -> Line.of(affordance.action())));
    }

    private Sheet channel(Sheet sheet, ChannelFact channel) {
        return sheet.saying(state.isOpen(channel.id()) ? "Is open" : "Is closed").saying(channel.medium())
                .with("Between", channel.participants().stream().map(id -> Line.naming(story, id,
                        "understands " + Words.number(channel.intelligibilityFor(id)))));
    }

    private boolean isPast(EdgeFact edge) {
        return story.inCanon(edge) && (story.is(edge.source(), NodeKind.EVENT)
                ? story.chronology().after(story.event(edge.source())).compareTo(point.moment()) <= 0
                : edge.time() <= state.time());
    }

    private Line end(String node, EdgeFact edge) {
        return Line.naming(story, node, Words.edge(story, edge));
    }

    private Stream<Line> named(Stream<String> ids, String detail) {
        return ids.map(id -> Line.naming(story, id, detail));
    }

    private static Line level(String name, LevelFact level) {
        return Line.of(name + " " + Words.number(level.value()), "inertia " + Words.number(level.inertia()), null);
    }
}
