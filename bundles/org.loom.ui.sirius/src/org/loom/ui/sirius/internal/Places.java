package org.loom.ui.sirius.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Sizes;
import org.loom.model.Node;
import org.loom.sirius.internal.Features;

/**
 * Remembers where boxes stood. Sirius drops a view when its node is renamed in the text, cut and pasted back, or left
 * out by a layer, and with the view its position.
 */
final class Places {
    private static final String HEADING = "org.loom.places";

    /** @param label its first line */
    private record Former(String label, Spot corner) {
    }

    private final EObject diagram;
    private final Map<String, Former> before = new LinkedHashMap<>();

    Places(EObject diagram, List<EObject> views) {
        this.diagram = diagram;
        for (EObject view : views) {
            // After a reload, a node that is gone is a proxy that has its name, or at least the fragment made from it.
            if (Notation.target(view) instanceof Node node) {
                String label = String.valueOf(Features.get(Notation.element(view), "name"));
                before.put(node.getName() != null ? node.getName()
                        : URLDecoder.decode(EcoreUtil.getURI(node).fragment(), StandardCharsets.UTF_8),
                        new Former(label.lines().findFirst().orElse("").strip(), Notation.corner(view)));
            }
        }
    }

    /**
     * All the positions that the layout is to keep. They include those of boxes that have just gone, which the layout
     * hands on to new boxes if there are as many of the one as of the other.
     *
     * @param placed the boxes that are in their places
     */
    Map<String, Spot> recall(Diagram shown, Map<String, Spot> placed) {
        Map<String, String> shelf = new HashMap<>(Features.notes(diagram, HEADING));
        Map<String, Spot> known = new HashMap<>(placed);
        Map<String, Former> gone = new LinkedHashMap<>(before);
        shown.hosts().forEach(node -> gone.remove(node.id()));
        gone.forEach((name, former) -> shelf.put(name, Math.round(former.corner().x()) + " "
                + Math.round(former.corner().y())));
        for (DiagramNode node : shown.hosts()) {
            Optional<Spot> shelved = Optional.ofNullable(shelf.remove(node.id())).flatMap(Places::read);
            if (!known.containsKey(node.id())) {
                Optional.ofNullable(before.get(node.id())).map(Former::corner).or(() -> shelved)
                        .or(() -> takeNamesake(gone, Sizes.lines(node, shown.kind())))
                        .ifPresent(corner -> known.put(node.id(), corner));
            }
        }
        gone.forEach((name, former) -> known.put(name, former.corner()));
        Features.note(diagram, HEADING, shelf);
        return known;
    }

    Map<String, Spot> forget() {
        Features.note(diagram, HEADING, Map.of());
        return Map.of();
    }

    /** A node that has been renamed in the text mostly keeps its label. */
    private static Optional<Spot> takeNamesake(Map<String, Former> gone, List<String> label) {
        return gone.keySet().stream().filter(name -> label.indexOf(gone.get(name).label()) == 0).findFirst()
                .map(name -> gone.remove(name).corner());
    }

    private static Optional<Spot> read(String text) {
        return Optional.of(text).filter(written -> written.matches("-?\\d+ -?\\d+")).map(written -> written.split(" "))
                .map(parts -> new Spot(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
    }
}
