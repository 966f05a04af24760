package org.loom.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.FlatContainerStyle;
import org.eclipse.sirius.viewpoint.RGBValues;
import org.junit.jupiter.api.Test;

class MacbethTest extends SiriusCase {
    @Test
    void siriusFindsNoFaultInTheViewpoint() throws IOException, CoreException {
        open("");
        EObject group = session.getSelectedViewpoints(false).iterator().next().eContainer();
        assertEquals(List.of(), Diagnostician.INSTANCE.validate(group).getChildren().stream()
                .filter(one -> one.getSeverity() != Diagnostic.OK).map(Diagnostic::getMessage).distinct().toList());
    }

    @Test
    void allFourDiagramsOpenWithNoBoxOnAnother() throws IOException, CoreException {
        String text = example("macbeth.loom");
        open(text);
        Map.of("causal", "DuncanMurder", "social", "Banquo", "spatial", "Heath", "timeline", "Prophecy")
                .forEach((kind, name) -> {
                    Drawing drawing = show(kind);
                    Map<String, Rectangle> boxes = drawing.boxes();
                    assertTrue(boxes.containsKey(name), kind);
                    assertFalse(drawing.diagram().getEdges().isEmpty(), kind);
                    assertFalse(drawing.all("legend").isEmpty(), kind);
                    boxes.forEach((one, box) -> boxes.forEach((other, room) -> assertTrue(
                            one.equals(other) || !box.intersects(room), kind + ": " + one + " and " + other)));
                });
        assertEquals(text, saved());
    }

    @Test
    void aBranchGreysWhatFallsAndShowsWhatIsEnabled() throws IOException, CoreException {
        open(example("macbeth.loom"));
        Drawing causal = show("causal");
        RGBValues canon = fill(causal, "BanquoMurder");
        causal.click("reverse", causal.node("DuncanMurder"));
        assertTrue(causal.heading().contains("Without DuncanMurder"), causal.heading());
        assertEquals(RGBValues.create(0xE4, 0xE5, 0xE7), fill(causal, "BanquoMurder"));
        assertEquals(RGBValues.create(0xE9, 0xDD, 0xFD), fill(causal, "MacbethRelents"));
        causal.click("canon", causal.diagram());
        assertEquals(canon, fill(causal, "BanquoMurder"));
    }

    @Test
    void aNamedWhatIfAndFindingsAreShown() throws IOException, CoreException {
        open("entity Ann { dead }\nchoice Speaks { by Ann }\noutcome Heard { because Speaks }\n"
                + "whatif Silence { do not Speaks }\n");
        Drawing causal = show("causal");
        assertEquals(1, causal.node("Speaks").getTransientDecorations().size());
        assertEquals(0, causal.node("Heard").getTransientDecorations().size());
        causal.click("whatIf", causal.diagram(), "Silence");
        assertTrue(causal.heading().contains("What-if Silence: 2 fallen"), causal.heading());
    }

    @Test
    void aLayerHidesItsPartAndBringsItBackToItsPlace() throws IOException, CoreException {
        open("entity Ann\nchoice Speaks { needs Ann }\npossible choice Waits { when not Speaks }\n");
        Drawing causal = show("causal");
        Map<String, Rectangle> before = causal.boxes();
        causal.toggle("possible");
        assertEquals(Set.of("Speaks"), causal.boxes().keySet());
        causal.toggle("possible");
        assertEquals(before, causal.boxes());
        assertEquals(1, causal.all("clause").size());
        causal.toggle("needs");
        assertEquals(0, causal.all("clause").size());
    }

    @Test
    void eachFilterHidesSomething() throws IOException, CoreException {
        open("""
                location Hall  location Cellar  path Hall <-> Cellar locked
                entity Ann { toward Bob affinity 0.1 }  entity Bob
                outcome First  outcome Second { because First force 1 }
                """);
        for (String kind : List.of("causal", "social", "spatial", "timeline")) {
            Drawing drawing = show(kind);
            DDiagram diagram = drawing.diagram();
            var domain = session.getTransactionalEditingDomain();
            assertFalse(diagram.getDescription().getFilters().isEmpty(), kind);
            for (var filter : diagram.getDescription().getFilters()) {
                assertTrue(diagram.getEdges().get(0).isVisible(), filter.getName());
                drawing.run(new RecordingCommand(domain) {
                    @Override
                    protected void doExecute() {
                        diagram.getActivatedFilters().add(filter);
                    }
                });
                assertFalse(diagram.getEdges().get(0).isVisible(), filter.getName());
                domain.getCommandStack().undo();
            }
        }
    }

    private static RGBValues fill(Drawing drawing, String name) {
        return ((FlatContainerStyle) drawing.node(name).getStyle()).getBackgroundColor();
    }
}
