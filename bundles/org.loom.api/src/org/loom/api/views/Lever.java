package org.loom.api.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.facts.BeliefFact;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.model.EventKind;
import org.loom.model.Status;
import org.loom.model.Truth;
import org.loom.story.Story;

/**
 * Something about a node that a what-if can set, so that a question can be picked and need not be typed.
 *
 * @param settings what it can be set to; never empty
 */
public record Lever(String label, List<Setting> settings) {
    private static final int STEPS = 10;

    /**
     * One value.
     *
     * @param key the intervention, as {@link DoKeys} reads it
     */
    public record Setting(String label, String key) {
    }

    /** The key that turns an event around: prevents it, or makes it happen if it is only possible. */
    public static String reverse(EventFact event) {
        return event.id() + "=" + event.possible();
    }

    public static List<Lever> of(Story story, NodeFact node) {
        String id = node.id();
        List<Lever> levers = new ArrayList<>();
        if (node instanceof EventFact event) {
            levers.add(new Lever("the event", List.of(
                    new Setting(event.possible() ? "happened" : "did not happen", reverse(event)),
                    new Setting(event.possible() ? "could never happen" : "happened whatever else",
                            id + "=" + !event.possible()))));
            if (event.kind() == EventKind.UTTERANCE) {
                levers.add(words("what is said were", id + ".truth_value", Truth.VALUES.stream()
                        .map(Truth::getLiteral)));
            }
        } else if (node instanceof EntityFact) {
            character(story, id, levers);
        } else if (node instanceof ObjectFact) {
            levers.add(new Lever("it belonged to", Stream.concat(Stream.of(new Setting("nobody", id + ".owner=")),
                    nodes(story, id + ".owner", story.facts().entities())).toList()));
            levers.add(new Lever("it were at", nodes(story, id + ".location", story.facts().locations()).toList()));
        } else if (node instanceof LocationFact place) {
            place.ambients().keySet().forEach(name -> levers.add(scale(name, id + ".ambient_state." + name, 0)));
        } else if (node instanceof ChannelFact) {
            levers.add(words("it were", id, Stream.of("severed", "open")));
        } else {
            levers.add(scale("its strength", id, 0));
        }
        return levers.stream().filter(lever -> !lever.settings().isEmpty()).toList();
    }

    private static void character(Story story, String id, List<Lever> levers) {
        Evolution.traits(story, id).forEach(trait -> levers.add(scale(trait, id + ".traits." + trait, 0)));
        levers.add(words("they were", id + ".status", Status.VALUES.stream().map(Status::getLiteral)));
        levers.add(new Lever("they were at", nodes(story, id + ".location", story.facts().locations()).toList()));
        story.histories().axes().keySet().stream()
                .filter(key -> key.source().equals(id) && story.is(key.target(), NodeKind.ENTITY))
                .forEach(key -> levers.add(scale(Words.stance(story, key),
                        id + ".relationships." + key.target() + "." + key.axis().getLiteral(), key.lowest())));
        EntityFact entity = story.entity(id);
        levers.add(new Lever("they believed nothing of", Stream.concat(entity.beliefs().stream(),
                entity.timeline().stream().flatMap(change -> change.entity().beliefs().stream()))
                .map(BeliefFact::target).distinct().filter(target -> story.find(target).isPresent())
                .map(target -> new Setting(story.name(target), id + ".beliefs." + target + "=false")).toList()));
    }

    private static Lever scale(String name, String path, double lowest) {
        return words(name + " were", path, IntStream.rangeClosed((int) (lowest * STEPS), STEPS)
                .mapToObj(step -> Words.number(step / (double) STEPS)));
    }

    private static Lever words(String label, String path, Stream<String> values) {
        return new Lever(label, values.map(value -> new Setting(value, path + "=" + value)).toList());
    }

    private static Stream<Setting> nodes(Story story, String path, List<? extends NodeFact> nodes) {
        return nodes.stream().map(node -> new Setting(story.name(node.id()), path + "=" + node.id()));
    }
}
