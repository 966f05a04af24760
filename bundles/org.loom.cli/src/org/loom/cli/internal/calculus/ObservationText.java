package org.loom.cli.internal.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.api.operations.Observations;
import org.loom.causal.calculus.EgoEdge;
import org.loom.causal.calculus.EgoGraph;
import org.loom.cli.internal.Page;
import org.loom.facts.Names;
import org.loom.model.Status;
import org.loom.story.Story;

/** An ego graph, for people. */
record ObservationText(Observations.Observation seen, Story story) {
    private static final int LATEST = 5;

    String write(String title, boolean allEvents) {
        Page page = new Page().line((seen.focus().isEmpty() ? title : "Around " + names(seen.focus())) + " at time "
                + seen.time() + (seen.focus().isEmpty() ? "." : ", within " + Page.count(seen.hops(), "hop") + "."));
        page.section("Characters", seen.entities().stream().flatMap(this::character).toList());
        page.section("Objects", seen.objects().stream().map(this::thing).toList());
        page.section("Places", seen.locations().stream().map(this::place).toList());
        page.section("Relationships", edges(EgoEdge.Stance.class).map(this::stance).toList());
        page.section("Open channels", seen.channels().stream()
                .map(channel -> channel.name() + ": " + names(channel.participants())).toList());
        page.section("The world", seen.worldTraits().stream()
                .map(trait -> trait.name() + " " + Page.number(trait.magnitude())).toList());
        page.section("So far", events(allEvents ? 0 : Math.max(0, seen.events().size() - LATEST)));
        Observations.Propagation propagation = seen.propagation();
        return (propagation == null ? page : page.section("If the ambient pressures ran on", moves(propagation)))
                .toString();
    }

    private Stream<String> character(EgoGraph.Entity entity) {
        String place = entity.location();
        String head = entity.name() + (entity.status() == Status.HEALTHY ? "" : ", " + entity.status().getLiteral())
                + (place == null ? "" : ", at " + story.name(place))
                + (entity.traits().isEmpty() ? "" : ": " + levels(entity.traits()));
        return Stream.concat(Stream.of(head), entity.beliefs().stream()
                .filter(belief -> seen.focus().contains(entity.id()))
                .map(belief -> "  believes of " + story.name(belief.targetId()) + ": \"" + belief.perceivedState()
                        + "\""));
    }

    private String thing(EgoGraph.Thing thing) {
        String owner = thing.owner();
        String place = thing.location();
        return thing.name() + (owner != null ? ", with " + story.name(owner)
                : place == null ? "" : ", at " + story.name(place));
    }

    private String place(EgoGraph.Place place) {
        List<String> ways = edges(EgoEdge.Way.class)
                .filter(way -> way.source().equals(place.id()) || way.twoWay() && way.target().equals(place.id()))
                .map(way -> story.name(way.source().equals(place.id()) ? way.target() : way.source())
                        + (way.locked() ? " (locked)" : ""))
                .distinct().toList();
        return place.name() + (place.ambient().isEmpty() ? "" : " (" + levels(place.ambient()) + ")")
                + (ways.isEmpty() ? "" : ", leads to " + Names.list(ways, "and"));
    }

    private String stance(EgoEdge.Stance stance) {
        return story.name(stance.source()) + " toward " + story.name(stance.target()) + ": " + stance.axes().entrySet()
                .stream().map(axis -> Page.axis(axis.getKey()) + " " + Page.number(axis.getValue()))
                .collect(Collectors.joining(", "));
    }

    private List<String> events(int skipped) {
        Map<String, List<String>> overhearers = edges(EgoEdge.Hearing.class)
                .filter(edge -> edge.kind() == EgoEdge.Kind.EAVESDROPPED_BY).collect(Collectors
                        .groupingBy(EgoEdge::source, Collectors.mapping(EgoEdge::target, Collectors.toList())));
        List<String> lines = new ArrayList<>();
        if (skipped > 0) {
            lines.add("(" + Page.count(skipped, "earlier event") + "; --all lists them)");
        }
        lines.addAll(Page.columns(seen.events().stream().skip(skipped)
                .map(event -> List.of(Long.toString(event.time()), event.name() + (overhearers.containsKey(event.id())
                        ? " (overheard by " + names(overhearers.get(event.id())) + ")" : "")))
                .toList()));
        return lines;
    }

    private List<String> moves(Observations.Propagation propagation) {
        List<String> lines = new ArrayList<>();
        propagation.mutations().forEach(move -> lines.add(story.name(move.nodeId()) + "'s " + move.trait()
                + " would go from " + Page.number(move.oldValue()) + " to " + Page.number(move.newValue())
                + " (impact " + Page.number(move.impact()) + ", inertia " + Page.number(move.inertia()) + "), under "
                + story.name(move.triggeredBy())));
        propagation.blocked().stream().filter(block -> seen.focus().contains(block.nodeId()))
                .forEach(block -> lines.add(story.name(block.nodeId()) + "'s " + block.trait() + " would stay: "
                        + block.because()));
        long others = propagation.blocked().stream().filter(block -> !seen.focus().contains(block.nodeId())).count();
        if (others > 0) {
            lines.add(Page.count(others, seen.focus().isEmpty() ? "trait" : "other trait")
                    + " would be pressed on and stay; --json says why.");
        }
        return lines.isEmpty() ? List.of("No ambient edge reaches these characters by then.") : lines;
    }

    private <E extends EgoEdge> Stream<E> edges(Class<E> type) {
        return seen.edges().stream().filter(type::isInstance).map(type::cast);
    }

    private String names(List<String> ids) {
        return Names.list(ids.stream().map(story::name).toList(), "and");
    }

    private static String levels(Map<String, Double> values) {
        return values.entrySet().stream().map(level -> level.getKey() + " " + Page.number(level.getValue()))
                .collect(Collectors.joining(", "));
    }
}
