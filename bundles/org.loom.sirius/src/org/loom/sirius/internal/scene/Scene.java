package org.loom.sirius.internal.scene;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.Connection;
import org.loom.diagram.Overlay;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.content.Look;
import org.loom.diagram.internal.paint.Marks;

/** What one diagram shows, with the model object that stands for each box, row and line. */
public final class Scene {
    private final Diagram diagram;
    private final Supplier<Marks> marks;
    private final Map<EObject, DiagramNode> nodes = new LinkedHashMap<>();
    private final Map<EObject, DiagramEdge> lines = new LinkedHashMap<>();
    private final Map<String, EObject> objects = new HashMap<>();
    private final ListMultimap<String, EObject> rows = ArrayListMultimap.create();
    private final Map<String, DiagramEdge> toldNext = new HashMap<>();

    Scene(OpenWorld world, Diagram diagram, Statements statements) {
        this.diagram = diagram;
        marks = Suppliers.memoize(() -> new Marks(diagram, Overlay.NONE.marking(world.findings())));
        for (DiagramNode node : diagram.nodes()) {
            Connection stated = node.connection();
            Optional<? extends EObject> object = stated != null ? statements.of(stated, node.origin(), world)
                    : node.id().equals(DiagramNode.NOWHERE) ? Optional.of(world.top()) : world.node(node.id());
            object.ifPresent(found -> add(found, node));
        }
        for (DiagramEdge edge : diagram.edges()) {
            Connection stated = edge.connection();
            if (stated == null) {
                toldNext.put(edge.from(), edge);
            } else {
                // The arm that ties a chip to its event is no line here, where the chip is a row of the event.
                statements.of(stated, edge.origin(), world).filter(found -> !nodes.containsKey(found))
                        .ifPresent(found -> lines.put(found, edge));
            }
        }
    }

    private void add(EObject object, DiagramNode node) {
        nodes.put(object, node);
        objects.put(node.id(), object);
        if (node.isChip()) {
            rows.put(node.host(), object);
        }
    }

    public Diagram diagram() {
        return diagram;
    }

    public Marks marks() {
        return marks.get();
    }

    public List<EObject> boxes() {
        return diagram.hosts().stream().map(node -> objects.get(node.id())).toList();
    }

    /** What an event needs, and then what it does; or who and what is in a place. */
    public List<EObject> rows(EObject box) {
        return node(box).stream().flatMap(host -> rows.get(host.id()).stream())
                .sorted(Comparator.comparing(row -> !nodes.get(row).isInput())).toList();
    }

    public List<EObject> lines() {
        return List.copyOf(lines.keySet());
    }

    /** The object of the box that has this id, or null. */
    public EObject object(String id) {
        return objects.get(id);
    }

    /** The box or the row of an object. */
    public Optional<DiagramNode> node(EObject object) {
        return Optional.ofNullable(nodes.get(object));
    }

    public Optional<DiagramEdge> line(EObject object) {
        return Optional.ofNullable(lines.get(object));
    }

    /** In the timeline, the line from an event to the one that is told next. */
    public Optional<DiagramEdge> step(EObject event) {
        return node(event).map(node -> toldNext.get(node.id()));
    }

    public Optional<Connection> connection(EObject object) {
        return line(object).map(DiagramEdge::connection).or(() -> node(object).map(DiagramNode::connection));
    }

    public Optional<Look> look(EObject object) {
        return line(object).map(DiagramEdge::look).or(() -> node(object).map(DiagramNode::look));
    }

    public Optional<DiagramNode.State> state(EObject object) {
        return line(object).map(DiagramEdge::state).or(() -> node(object).map(DiagramNode::state));
    }

    /** One object for each look that is in use, to stand for it in the legend. */
    public List<EObject> samples() {
        Map<Look, EObject> samples = new TreeMap<>();
        nodes.forEach((object, node) -> samples.putIfAbsent(node.look(), object));
        lines.forEach((object, line) -> samples.putIfAbsent(line.look(), object));
        return List.copyOf(samples.values());
    }
}
