package org.loom.inquiry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.AxisKey;
import org.loom.facts.BeliefFact;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.LevelFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.facts.ObjectFact;
import org.loom.facts.RelationshipFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.WorldTraitFact;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Each node in one line. From a character's point of view, what they cannot know is not there to be leaked. */
record NodeLines(Story story, Optional<Answerer.Viewpoint> view) {
    private static final int LONGEST = 4000;

    Map<String, String> all() {
        Map<String, String> lines = new LinkedHashMap<>();
        ListMultimap<String, String> effects = ArrayListMultimap.create();
        story.facts().entities().stream().filter(entity -> inside(entity.id())).forEach(entity -> entity.timeline()
                .stream().filter(change -> change.trigger() != null).forEach(change -> effects.put(change.trigger(),
                        entity.id() + " " + change(change))));
        for (NodeFact node : story.facts().nodes()) {
            if (known(node.id())) {
                String detail = node instanceof EventFact event ? event(event, effects.get(event.id()))
                        : inside(node.id()) ? detail(node) : "";
                lines.put(node.id(), Ascii.truncate((node.id() + " (" + node.family().noun() + "): "
                        + (inside(node.id()) || node instanceof EventFact ? node.label() : story.name(node.id()))
                        + detail).replaceAll("\\s+", " "), LONGEST, "..."));
            }
        }
        return lines;
    }

    private boolean known(String id) {
        return view.isEmpty() || !story.is(id, NodeKind.EVENT) || view.get().events().contains(id);
    }

    private boolean inside(String id) {
        return view.isEmpty() || view.get().character().equals(id);
    }

    private String event(EventFact event, List<String> effects) {
        EventFact.Speech speech = event.speech();
        return (event.possible() ? "; DOES NOT HAPPEN" : "; time " + event.time()) + part("by", event.agents().stream())
                + part("on", event.targets().stream().filter(this::known)) + part("to", speech.addressees().stream())
                + part("at", Stream.ofNullable(event.place())) + part("says", Stream.ofNullable(speech.content()))
                + part("truth", Stream.ofNullable(speech.truth()).filter(truth -> view.isEmpty()))
                + part("because of", story.edgesInto(event.id()).stream().map(EdgeFact::source).filter(this::known))
                + part("then", effects.stream());
    }

    private String detail(NodeFact node) {
        if (node instanceof EntityFact entity) {
            EntityState end = story.at(Moment.END).entity(entity.id());
            return part("at first", levels(entity.traits())) + "; in the end " + end.status().getLiteral()
                    + part("in the end at", Stream.ofNullable(end.location()))
                    + part("in the end", levels(end.traits()))
                    + part("believes", end.beliefs().stream().map(BeliefFact::text))
                    + part("in the end feels", story.facts().relationships().stream()
                            .filter(each -> each.source().equals(entity.id())).flatMap(this::axes));
        } else if (node instanceof ObjectFact object) {
            return part("first owner", Stream.ofNullable(object.owner()))
                    + part("last owner", Stream.ofNullable(story.at(Moment.END).object(object.id()).owner()));
        } else if (node instanceof ChannelFact channel) {
            return part("between", channel.participants().stream());
        }
        return "; " + (node instanceof LocationFact place ? place.description()
                : ((WorldTraitFact) node).description());
    }

    private Stream<String> axes(RelationshipFact pair) {
        return pair.metrics().keySet().stream().map(axis -> axis.getLiteral() + " toward " + pair.target() + " "
                + Numbers.text(story.at(Moment.END).axis(new AxisKey(pair.source(), pair.target(), axis)), 2));
    }

    private static String change(SnapshotFact change) {
        return Stream.of(Stream.ofNullable(change.entity().status()).map(status -> "is " + status),
                Stream.ofNullable(change.location()).map(place -> "is at " + place), levels(change.entity().traits()),
                change.entity().beliefs().stream().map(belief -> "believes " + Names.string(belief.text())))
                .flatMap(words -> words).collect(Collectors.joining(" and "));
    }

    private static Stream<String> levels(Map<String, LevelFact> traits) {
        return traits.entrySet().stream().map(each -> each.getKey() + " " + Numbers.text(each.getValue().value(), 2));
    }

    private static String part(String name, Stream<?> values) {
        String text = values.map(String::valueOf).distinct().collect(Collectors.joining(", "));
        return text.isEmpty() ? "" : "; " + name + " " + text;
    }
}
