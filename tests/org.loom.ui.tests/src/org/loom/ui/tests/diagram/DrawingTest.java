package org.loom.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Route;
import org.loom.ui.diagram.internal.Properties;

class DrawingTest extends DiagramCase {
    @Test
    void aStoryIsDrawnFromAnEmptyFile() {
        draw("");
        press("Choice");
        click(new Spot(40, 20));
        type("Bram stows the salt");
        press("Outcome");
        click(new Spot(40, 140));
        type("SaltFound");
        press("Cause");
        click(centre("BramStowsSalt"));
        click(centre("SaltFound"));
        assertEquals("""
                choice BramStowsSalt "Bram stows the salt"
                outcome SaltFound {
                    because BramStowsSalt
                }
                """, text());
        assertEquals(new Spot(40, 140), picture().box("SaltFound").corner());
    }

    @Test
    void aRefusedConnectionSaysWhyAndChangesNothing() {
        draw(STORY);
        press("Cause");
        drag(centre("Found"), centre("Hides"));
        assertTrue(session.message().refusal(), session.message().text());
        assertEquals(STORY, text());
    }

    @Test
    void theEndOfALineIsDraggedToAnotherEvent() {
        draw(STORY);
        Route route = picture().routes().stream().filter(one -> one.edge().to().equals("Found")).findFirst()
                .orElseThrow();
        click(route.end().plus(0, -4));
        drag(route.start(), centre("Hides"));
        assertEquals(STORY.replace("because Signs", "because Hides"), text());
    }

    @Test
    void anOccupantIsDraggedToAnotherPlace() {
        draw(STORY);
        press("Spatial");
        drag(centre("Bram"), picture().box("House").corner().plus(20, 10));
        assertEquals(STORY.replace("Bram { at Ferry", "Bram { at House"), text());
    }

    @Test
    void draggingInTheTimelineChangesTheTelling() {
        draw(STORY);
        press("Timeline");
        drag(centre("Hides"), centre("Found").plus(0, 20));
        String hides = "choice Hides time 10 { by Bram }\n";
        assertEquals(STORY.replace(hides, "") + hides, text());
    }

    @Test
    void thePropertiesViewEditsTheText() {
        draw(STORY);
        click(centre("Found"));
        properties().setPropertyValue("time", "35");
        settle();
        properties().setPropertyValue(Properties.ADD, "by Oda");
        settle();
        assertEquals("35", properties().getPropertyValue("time"));
        properties().setPropertyValue("time", "soon");
        assertTrue(session.message().text().contains("whole number"));
        assertEquals(STORY.replace("time 30 { because Signs", "time 35 { because Signs  by Oda"), text());
    }

    private IPropertySource properties() {
        return (IPropertySource) ((IStructuredSelection) editor.getSite().getSelectionProvider().getSelection())
                .getFirstElement();
    }
}
