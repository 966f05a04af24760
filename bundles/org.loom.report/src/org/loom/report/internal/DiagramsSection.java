package org.loom.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Figure;
import org.loom.diagram.Overlay;
import org.loom.diagram.Positions;
import org.loom.facts.check.Finding;
import org.loom.story.Story;

/** The four diagrams, with the findings marked on them. */
public final class DiagramsSection {
    /** A larger diagram cannot be read whole, and is slow to lay out. */
    private static final int MOST_NODES = 300;

    private DiagramsSection() {
    }

    public static void write(Html page, Story story, List<Finding> findings) {
        page.add("<h2 id=\"diagrams\">Diagrams</h2>");
        for (DiagramKind kind : DiagramKind.values()) {
            int nodes = kind.showsEvents() ? story.events().size()
                    : story.facts().entities().size() + story.facts().locations().size();
            if (nodes > MOST_NODES) {
                page.add("<p class=\"note\">%s: too large to show whole; <code>loom diagram --kind %s --focus ID"
                        + "</code> draws a part.</p>", kind.heading(), kind.word());
                continue;
            }
            String svg = Figure.of(story, DiagramQuery.of(kind), Positions.NONE, Overlay.NONE.marking(findings)).svg();
            page.add("<details%s><summary>%s</summary><img class=\"figure\" alt=\"%s\" "
                    + "src=\"data:image/svg+xml;base64,%s\"></details>", kind == DiagramKind.CAUSAL ? " open" : "",
                    kind.heading(), kind.heading(),
                    Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
        }
    }
}
