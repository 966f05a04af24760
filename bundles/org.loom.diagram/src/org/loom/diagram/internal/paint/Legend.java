package org.loom.diagram.internal.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.content.DiagramNode.State;
import org.loom.diagram.internal.content.Look;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Type;

/** Explains the colours and marks that a diagram uses, and no others. */
public final class Legend {
    private static final double SAMPLE = 24;
    private static final double GAP = 16;
    private static final double LINE = 20;

    /** @param sample draws the mark around a spot; null if the words stand alone */
    private record Entry(String words, @Nullable BiConsumer<Surface, Spot> sample) {
        double width() {
            return (sample == null ? 0 : SAMPLE + 5) + Type.CHIP.width(words) + GAP;
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    public Legend(Diagram diagram, Marks marks) {
        Stream.of(diagram.nodes().stream().map(DiagramNode::look), diagram.edges().stream().map(DiagramEdge::look),
                diagram.edges().stream().flatMap(edge -> edge.notes().stream()).map(DiagramEdge.Note::look))
                .flatMap(looks -> looks).distinct().sorted().forEach(this::add);
        boolean events = diagram.kind().showsEvents();
        List<State> states = Stream.concat(diagram.nodes().stream()
                .filter(node -> !node.id().equals(DiagramNode.NOWHERE)).map(DiagramNode::state),
                diagram.edges().stream().map(DiagramEdge::state)).distinct().toList();
        addIf(states.stream().anyMatch(State::dashed), events ? "possible" : "for a time only",
                Tint.of(Look.OUTCOME, State.POSSIBLE));
        addIf(states.contains(State.CURRENT), "has just happened", Tint.of(Look.OUTCOME, State.CURRENT));
        addIf(states.stream().anyMatch(State::faint), events ? "still to come" : "dead or closed",
                Tint.of(Look.OUTCOME, State.ABSENT));
        addIf(diagram.nodes().stream().anyMatch(marks::isFallen), "falls in the branch", Tint.FALLEN);
        addIf(diagram.nodes().stream().anyMatch(marks::isEnabled), "only in the branch", Tint.ENABLED);
        diagram.nodes().stream().flatMap(node -> marks.severity(node).stream()).distinct().sorted()
                .forEach(severity -> entries.add(new Entry(severity.name().toLowerCase(Locale.ROOT),
                        (surface, at) -> Painter.badge(surface, at.plus(4, 0), severity))));
        if (!diagram.edges().isEmpty() && diagram.kind() == DiagramKind.CAUSAL) {
            entries.add(new Entry("A thicker line weighs more.", null));
        } else if (!diagram.edges().isEmpty() && diagram.kind() == DiagramKind.SOCIAL) {
            entries.add(new Entry("An arrow has the colour and thickness of its strongest axis.", null));
        }
    }

    private void add(Look look) {
        Tint tint = Tint.of(look, State.PRESENT);
        addIf(!look.isLine(), look.words(), tint);
        if (look.isLine()) {
            entries.add(new Entry(look.words(), (surface, at) -> Painter.line(surface,
                    List.of(at.plus(-SAMPLE / 2, 0), at.plus(SAMPLE / 2, 0)), DiagramEdge.Heads.NONE, tint, 2.5)));
        }
    }

    private void addIf(boolean used, String words, Tint tint) {
        if (used) {
            entries.add(new Entry(words, (surface, at) -> surface.box(new Box(0, 0, SAMPLE, 13).centredOn(at), 3,
                    tint.fill(), tint.pen(tint.strong() ? 2.2 : 1.2))));
        }
    }

    public List<String> words() {
        return entries.stream().map(Entry::words).toList();
    }

    public double height(double width) {
        List<Spot> places = places(width);
        return places.isEmpty() ? 0 : places.get(places.size() - 1).y() + LINE / 2;
    }

    public void paint(Surface surface, Spot corner, double width) {
        List<Spot> places = places(width);
        for (int i = 0; i < entries.size(); i++) {
            Spot at = places.get(i).plus(corner.x(), corner.y());
            BiConsumer<Surface, Spot> sample = entries.get(i).sample();
            if (sample != null) {
                sample.accept(surface, at.plus(SAMPLE / 2, 0));
            }
            surface.text(entries.get(i).words(), at.plus(sample == null ? 0 : SAMPLE + 5, 4), Type.CHIP,
                    sample == null ? Tint.QUIET : Tint.TEXT);
        }
    }

    private List<Spot> places(double width) {
        List<Spot> places = new ArrayList<>();
        Spot at = new Spot(0, LINE / 2);
        for (Entry entry : entries) {
            if (at.x() > 0 && at.x() + entry.width() - GAP > width) {
                at = new Spot(0, at.y() + LINE);
            }
            places.add(at);
            at = at.plus(entry.width(), 0);
        }
        return places;
    }
}
