package org.loom.diagram.internal.paint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.diagram.Overlay;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.content.Look;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** An overlay, looked up by box and line. */
public final class Marks {
    private final Overlay overlay;
    private final ListMultimap<String, Finding> findings = ArrayListMultimap.create();
    private final Set<String> possible;

    public Marks(Diagram diagram, Overlay overlay) {
        this.overlay = overlay;
        Set<String> shown = diagram.nodes().stream().map(DiagramNode::id).collect(Collectors.toSet());
        overlay.findings().forEach(finding -> finding.nodes().stream().limit(1).filter(shown::contains)
                .forEach(id -> findings.put(id, finding)));
        possible = diagram.hosts().stream().filter(node -> node.state().dashed()).map(DiagramNode::id)
                .filter(id -> !overlay.enabled().contains(id)).collect(Collectors.toSet());
    }

    public List<Finding> findings(DiagramNode node) {
        return findings.get(node.id());
    }

    /** The gravest of a node's findings. */
    Optional<Severity> severity(DiagramNode node) {
        return findings(node).stream().map(Finding::severity).min(Comparator.naturalOrder());
    }

    /** All that there is to say of a box: its whole text, and its findings. */
    public String tip(DiagramNode node) {
        return Stream.concat(Stream.of(node.title(), node.caption()), findings(node).stream().map(Finding::message))
                .filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    Tint tint(DiagramNode node) {
        String host = node.host();
        return tint(node.look(), node.state(), List.of(host == null ? node.id() : host));
    }

    Tint tint(DiagramEdge edge) {
        return edge.connection() == null ? Tint.of(edge.look(), edge.state())
                : tint(edge.look(), edge.state(), List.of(edge.from(), edge.to()));
    }

    private Tint tint(Look look, DiagramNode.State state, List<String> events) {
        Tint branch;
        if (events.stream().anyMatch(overlay.prevented()::contains)) {
            branch = Tint.FALLEN;
        } else if (events.stream().anyMatch(overlay.enabled()::contains)
                && events.stream().noneMatch(possible::contains)) {
            branch = Tint.ENABLED;
        } else {
            return Tint.of(look, state);
        }
        return state.faint() ? branch.faded() : branch;
    }

    boolean isFallen(DiagramNode node) {
        return overlay.prevented().contains(node.id());
    }

    boolean isEnabled(DiagramNode node) {
        return overlay.enabled().contains(node.id());
    }
}
