package org.loom.ingest.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.NodeKind;
import org.loom.ingest.Ingestion;
import org.loom.ingest.internal.draft.Draft;
import org.loom.ingest.internal.draft.Register.Node;
import org.loom.ingest.internal.replies.Ontology;
import org.loom.llm.Prompt;
import org.loom.story.Moment;
import org.loom.story.Story;

/** What the model is told of the nodes and events that are known so far. */
record Briefing(Draft draft) {
    /** Older events are given by id alone, and the oldest not at all, so that a prompt stays small in a long work. */
    private static final int LABELLED = 100;
    private static final int NAMED = 600;

    static Prompt prompt(String task) {
        return Prompt.of(Ingestion.class, "ingest-" + task);
    }

    /** Every node that is not an event, one a line. */
    String register() {
        ListMultimap<String, String> traits = ArrayListMultimap.create();
        draft.replies(Ontology.Cast.class).flatMap(cast -> cast.characters().stream()).forEach(person -> draft
                .register().exact(person.name(), List.of(NodeKind.ENTITY)).ifPresent(node -> person.traits()
                        .forEach(trait -> traits.put(node.id(), trait.name()))));
        draft.base().ifPresent(world -> world.facts().entities().forEach(entity -> traits.putAll(entity.id(),
                world.at(Moment.END).entity(entity.id()).traits().keySet())));
        return draft.register().nodes().stream().filter(node -> node.kind() != NodeKind.EVENT)
                .map(node -> line(node, traits.get(node.id()))).collect(Collectors.joining("\n"));
    }

    private String line(Node node, List<String> traits) {
        List<String> aliases = draft.register().aliasesOf(node);
        return Prose.flat(node.id() + " (" + node.kind().noun() + "): " + node.label()
                + (node.description().isEmpty() ? "" : "; " + node.description())
                + (aliases.isEmpty() ? "" : "; also called " + String.join(", ", aliases))
                + (traits.isEmpty() ? "" : "; traits " + String.join(", ", new LinkedHashSet<>(traits))));
    }

    /** The events of the existing world, as "id: label", that are told up to the anchor or else after it. */
    List<String> worldEvents(boolean upToAnchor) {
        return draft.base().map(Story::told).orElse(List.of()).stream().filter(
                event -> upToAnchor == draft.anchor().map(anchor -> event.told() <= anchor.told()).orElse(true))
                .map(event -> event.id() + ": " + Prose.flat(event.label())).toList();
    }

    /** The latest of these events. */
    static String recent(List<String> events) {
        return IntStream.range(Math.max(0, events.size() - NAMED), events.size())
                .mapToObj(i -> i < events.size() - LABELLED ? events.get(i).split(": ", 2)[0] : events.get(i))
                .collect(Collectors.joining("\n"));
    }

    /** The world's events around the anchor, which a passage may be telling again. */
    String knownEvents() {
        return Stream.concat(Stream.of(recent(worldEvents(true))), worldEvents(false).stream().limit(LABELLED))
                .collect(Collectors.joining("\n")).strip();
    }
}
