package org.loom.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Layer;
import org.loom.diagram.internal.content.Contents;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.content.DiagramNode.State;
import org.loom.diagram.internal.content.Look;
import org.loom.story.Story;
import org.loom.tests.Worlds;

class ContentTest {
    private final Story story = Worlds.story("""
            location House  location Ferry  location Cellar
            path House <-> Ferry
            path House -> Cellar locked behind Hatch until 15
            entity Oda "Oda, clerk" { at House  trait guilt 0.1  toward Bram affinity 0.4  fear 0.1 }
            entity Bram { at Ferry }
            entity Ghost
            object Hatch { at Cellar }
            object Key { owner Oda }
            channel Tube { between Oda, Bram intelligibility 0.2  simplex }
            world trait Tax { magnitude 0.8 }
            link Ferry sways Oda.guilt 0.2
            choice Signs time 20 {
                needs Key  because Hides force 10 strong
                then Oda.guilt += 0.6  then Oda at Ferry  then Oda.affinity toward Bram = -0.9
            }
            possible choice Looks time 21 { when not Signs }
            outcome Found time 30 { because Signs force 2 weak  then Bram is dead }
            choice Hides time 10 { because Tax }
            """);

    private Diagram diagram(DiagramKind kind) {
        return Contents.of(story, DiagramQuery.of(kind));
    }

    private Diagram after(DiagramKind kind, String event) {
        return Contents.of(story, DiagramQuery.of(kind).at(story.chronology().after(story.event(event))));
    }

    private static DiagramNode node(Diagram diagram, String id) {
        return diagram.nodes().stream().filter(node -> node.id().equals(id)).findFirst().orElseThrow();
    }

    private static DiagramEdge edge(Diagram diagram, String from, String to) {
        return diagram.edges().stream().filter(edge -> edge.from().equals(from) && edge.to().equals(to)).findFirst()
                .orElseThrow();
    }

    private static List<String> notes(DiagramEdge edge) {
        return edge.notes().stream().map(DiagramEdge.Note::text).toList();
    }

    private static List<String> chips(Diagram diagram, String host) {
        return diagram.nodes().stream().filter(node -> host.equals(node.host())).map(DiagramNode::title).toList();
    }

    private List<String> hosts(DiagramQuery query) {
        return Contents.of(story, query).hosts().stream().map(DiagramNode::id).toList();
    }

    @Test
    void causalLinesShowModalityWeightAndPossibility() {
        Diagram causal = diagram(DiagramKind.CAUSAL);
        assertEquals(1, edge(causal, "Hides", "Signs").weight());
        assertEquals(0.05 / 0.75, edge(causal, "Signs", "Found").weight(), 1e-9);
        assertEquals(Look.SWAY, edge(causal, "Ferry", "Oda").look());
        assertEquals(List.of("not"), notes(edge(causal, "Signs", "Looks")));
        assertTrue(node(causal, "Looks").state().dashed() && edge(causal, "Signs", "Looks").state().dashed());
        assertEquals(List.of("Key", "Oda: guilt 0.7", "Oda at Ferry", "Oda \u2192 Bram: affinity \u22120.9"),
                chips(causal, "Signs"));
    }

    @Test
    void theCursorFadesWhatIsStillToCome() {
        assertEquals(List.of(State.PRESENT, State.CURRENT, State.POSSIBLE_LATER, State.ABSENT),
                Stream.of("Hides", "Signs", "Looks", "Found")
                        .map(id -> node(after(DiagramKind.CAUSAL, "Signs"), id).state()).toList());
    }

    @Test
    void relationshipsShowTheirCourseOrTheirValueAtTheCursor() {
        assertEquals(List.of("affinity 0.4 \u2192 \u22120.9", "fear 0.1"),
                notes(edge(diagram(DiagramKind.SOCIAL), "Oda", "Bram")));
        assertEquals(Look.LIKING, edge(after(DiagramKind.SOCIAL, "Hides"), "Oda", "Bram").look());
        assertEquals(Look.DISLIKE, edge(after(DiagramKind.SOCIAL, "Signs"), "Oda", "Bram").look());
        assertEquals(List.of("understands 0.2"), notes(edge(diagram(DiagramKind.SOCIAL), "Tube", "Bram")));
    }

    @Test
    void occupantsMoveWithTheCursorAndCarryWhatTheyOwn() {
        assertEquals(List.of("Oda", "Key (Oda)"), chips(diagram(DiagramKind.SPATIAL), "House"));
        assertEquals(List.of("Ghost"), chips(diagram(DiagramKind.SPATIAL), DiagramNode.NOWHERE));
        Diagram end = after(DiagramKind.SPATIAL, "Found");
        assertEquals(List.of("Oda", "Bram (dead)", "Key (Oda)"), chips(end, "Ferry"));
        assertEquals(List.of("locked", "Hatch", "until 15"), notes(edge(end, "House", "Cellar")));
        assertEquals(State.ABSENT, edge(end, "House", "Cellar").state());
    }

    @Test
    void theTimelineMarksAFlashback() {
        assertEquals(List.of(Look.ONWARD, Look.FLASHBACK),
                diagram(DiagramKind.TIMELINE).edges().stream().map(DiagramEdge::look).toList());
    }

    @Test
    void focusKeepsANeighbourhoodAndLayersHide() {
        DiagramQuery causal = DiagramQuery.of(DiagramKind.CAUSAL);
        assertEquals(List.of("Signs", "Found"), hosts(causal.around(List.of("Found"), 1)));
        assertEquals(List.of("Hides", "Signs", "Looks", "Found"), hosts(causal.around(List.of("Found"), 2)));
        assertEquals(List.of("Found"), hosts(causal.around(List.of("Bram"), 0)));
        assertEquals(List.of("House", "Ferry"), hosts(causal.showing(DiagramKind.SPATIAL).around(List.of("Bram"), 1)));
        assertEquals(List.of("Hides", "Signs", "Found"), Contents.of(story, causal.hiding(Set.of(Layer.values())))
                .nodes().stream().map(DiagramNode::id).toList());
    }
}
