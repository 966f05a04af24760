package org.loom.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.loom.model.Node;

class ToolsTest extends SiriusCase {
    @Test
    void theCausalToolsWriteWhatAnAuthorWould() throws IOException, CoreException {
        open("entity Oda { trait guilt 0.1 }\nentity Bram\n");
        Drawing causal = show("causal");
        List.of("choice:Signs", "outcome:Found", "revelation:Learns", "utterance:Lies", "possible_event:Inspects",
                "world_trait:Tax").forEach(step -> causal.click(step.split(":")[0], causal.diagram(),
                        step.split(":")[1]));
        causal.draw("cause", "Signs", "Found");
        causal.draw("condition", "Learns", "Lies");
        causal.click("need", causal.node("Signs"), "Bram");
        causal.click("consequence", causal.node("Found"), "Oda", ".guilt += 0.3");
        causal.click("shift", causal.node("Found"), "Oda", ".fear toward Bram += 0.2");
        causal.click("sway", causal.diagram(), "Tax", "Oda");
        causal.reconnect(causal.line("Signs", "Found"), "Signs", "Tax");
        causal.type(causal.line("Tax", "Found"), "force 8");
        causal.type(causal.node("Learns"), "Oda learns the truth");
        causal.click("rename", causal.node("Found"), "SaltFound");
        causal.click("addClause", causal.node("Signs"), "by Oda");
        causal.click("setProperty", causal.node("Inspects"), "time", "9");
        assertEquals(3, causal.all("clause").size());
        assertHas(saved(), "choice Signs", "needs Bram", "by Oda", "outcome SaltFound", "because Tax force 8",
                "then Oda.guilt += 0.3", "then Oda.fear toward Bram += 0.2", "\"Oda learns the truth\"", "when Learns",
                "possible choice Inspects time 9", "link Tax sways Oda", "world trait Tax");
        causal.run(causal.deletion(causal.all("clause").get(0)));
        causal.run(causal.deletion(causal.line("Learns", "Lies")));
        causal.run(causal.deletion(causal.node("Tax")));
        causal.click("layOut", causal.diagram());
        String text = saved();
        Stream.of("needs", "when", "Tax").forEach(gone -> assertFalse(text.contains(gone), text));
        assertFalse(causal.deletion(causal.all("heading").get(0)).canExecute());
    }

    @Test
    void aWorldIsDrawnFromAnEmptyFile() throws IOException, CoreException {
        open("");
        Drawing social = show("social");
        Stream.of("Oda", "Bram", "Ilse").forEach(name -> social.click("character", social.diagram(), name));
        social.click("channel", social.diagram(), "Tube");
        social.draw("relationship", "Oda", "Bram", "affinity 0.4");
        social.type(social.line("Oda", "Bram"), "fear 0.2");
        social.reconnect(social.line("Oda", "Bram"), "Bram", "Ilse");
        social.draw("member", "Tube", "Oda");
        social.draw("member", "Bram", "Tube");
        Drawing spatial = show("spatial");
        Stream.of("Ferry", "Toll", "Mill").forEach(name -> spatial.click("location", spatial.diagram(), name));
        spatial.draw("path", "Ferry", "Toll");
        spatial.reconnect(spatial.line("Ferry", "Toll"), "Toll", "Mill");
        spatial.click("object", spatial.node("Toll"), "Ledger");
        spatial.click("character", spatial.node("Mill"), "Miller");
        spatial.drop("Bram", "Ferry");
        Drawing timeline = show("timeline");
        Stream.of("choice", "outcome", "revelation", "utterance", "possible_event")
                .forEach(tool -> timeline.click(tool, timeline.diagram(), "The " + tool.split("_")[0] + " here"));
        List<String> told = timeline.all("event").stream().map(one -> ((Node) one.getTarget()).getName()).toList();
        timeline.draw("tell", told.get(2), told.get(0));
        String text = saved();
        assertHas(text, "toward Ilse affinity 0.4", "fear 0.2", "between Oda, Bram", "path Ferry <-> Mill",
                "object Ledger { at Toll }", "entity Miller { at Mill }", "entity Bram { at Ferry }");
        assertTrue(text.indexOf("choice " + told.get(0)) > text.indexOf("revelation " + told.get(2)), text);
    }

    @Test
    void aRefusedEditSaysWhyAndChangesNothing() throws IOException, CoreException {
        String text = "outcome First\noutcome Second { because First }\n";
        open(text);
        Drawing causal = show("causal");
        causal.draw("cause", "Second", "First");
        assertHas(answers.messages().toString(), "That would give the world a fault");
        causal.click("choice", causal.diagram());
        assertEquals(1, causal.diagram().getEdges().size());
        assertEquals(text, saved());
    }

    private static void assertHas(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.replaceAll("\\s+", " ").contains(part),
                () -> part + " is not in\n" + text));
    }
}
