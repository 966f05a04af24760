package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.LoomStandaloneSetup;
import org.loom.facts.Source;
import org.loom.model.CausalEdge;
import org.loom.model.Entity;
import org.loom.model.Event;
import org.loom.model.EventKind;
import org.loom.model.LoomFactory;
import org.loom.model.Modality;
import org.loom.model.Node;
import org.loom.model.Participant;
import org.loom.model.Trait;
import org.loom.model.World;

/** The language as a diagram editor, or any other client of EMF, sees it. */
class ResourceTest {

    private static final LoomFactory NEW = LoomFactory.eINSTANCE;

    @TempDir
    Path folder;

    @BeforeAll
    static void register() {
        LoomStandaloneSetup.doSetup();
    }

    @ParameterizedTest
    @MethodSource("org.loom.tests.dsl.Samples#ofTheReference")
    void aModelIsSavedAsItWasReadAndAlsoWithoutItsText(Source sample) throws IOException {
        Resource resource = load("w.loom", sample.text());
        assertEquals(sample.text(), saved(resource));
        resource.getContents().set(0, EcoreUtil.copy(world(resource)));
        String fresh = saved(resource);
        assertEquals(Samples.meaning(Samples.facts(sample.text())), Samples.meaning(Samples.facts(fresh)));
        assertEquals(LoomFiles.format("w.loom", fresh), fresh);
    }

    @Test
    void aChangeTouchesOnlyItsOwnLines() throws IOException {
        Resource resource = load("w.loom", Samples.TOLL_HOUSE);
        ((Node) resource.getEObject("Ledger")).setName("Toll book");
        Trait trait = NEW.createTrait();
        trait.setKey("fear");
        trait.setValue(0);
        ((Entity) resource.getEObject("Ilse")).getTraits().add(trait);
        ((Entity) resource.getEObject("Oda")).getTraits().add(EcoreUtil.copy(trait));
        world(resource).getElements().add(8, event(resource, 5));
        assertEquals(Samples.TOLL_HOUSE.replace("Ledger", "`Toll book`")
                .replace("{ at Ferry }", "{ at Ferry  trait fear 0 }")
                .replace("affinity 0.4\n", "affinity 0.4\n    trait fear 0\n")
                .replace("intelligibility 0.2 }\n", "intelligibility 0.2 }\nchoice Flees {\n"
                        + "    because SaltFound force 5\n}\n"), saved(resource));
    }

    @Test
    void commentsOutliveTheirNeighbours() throws IOException {
        Resource resource = load("w.loom", """
                // Cast
                /** Gone with A. */
                entity A
                entity B {
                    trait x 0.1 // low
                    // about y
                    trait y 0.2
                    dead   // at first
                }
                // The end
                """);
        world(resource).getElements().remove(0);
        Entity kept = (Entity) resource.getEObject("B");
        kept.getTraits().remove(1);
        kept.getConstants().add("tall");
        assertEquals("""
                // Cast
                entity B {
                    trait x 0.1 // low
                    // about y
                    dead   // at first
                    always tall
                }
                // The end
                """, saved(resource));
    }

    @ParameterizedTest
    @ValueSource(strings = {"entity A\nentiy B\nentity C", "entity A { dead ill }", "entity A { at `B\n}"})
    void aTextThatTheModelDoesNotHoldIsNotSavedOver(String text) throws IOException {
        Resource resource = load("w.loom", text);
        assertEquals(List.of(Samples.fault(text).message()),
                resource.getErrors().stream().map(Resource.Diagnostic::getMessage).toList());
        assertTrue(assertThrows(IOException.class, () -> resource.save(null)).getMessage().contains("was not saved"));
        assertEquals(text, Files.readString(folder.resolve("w.loom")));
    }

    @Test
    void anIncompleteModelLeavesItsFileAlone() throws IOException {
        Resource resource = load("w.loom", "entity A");
        Entity nameless = NEW.createEntity();
        world(resource).getElements().add(nameless);
        assertTrue(assertThrows(IOException.class, () -> resource.save(null)).getMessage().contains("with no name"));
        world(resource).getElements().set(1, NEW.createPassage());
        assertTrue(assertThrows(IOException.class, () -> resource.save(null)).getMessage().contains("incomplete"));
        assertEquals("entity A", Files.readString(folder.resolve("w.loom")));
    }

    @Test
    void savingKeepsTheEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("w.loom"), "\uFEFFentity Zo\u00EB\r\n", StandardCharsets.UTF_16LE);
        Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        ((Entity) world(resource).getElements().get(0)).setLabel("\u00C9");
        resource.save(null);
        assertEquals("\uFEFFentity Zo\u00EB \"\u00C9\"\r\n", Files.readString(file, StandardCharsets.UTF_16LE));
    }

    @Test
    void addressesSurviveAnInsertion() throws IOException {
        Resource resource = load("w.loom", "entity `a/b c` { trait x 0.5 }");
        Trait trait = ((Entity) world(resource).getElements().get(0)).getTraits().get(0);
        String fragment = resource.getURIFragment(trait);
        Resource later = load("w.loom", "entity First { trait y 0.1 }  entity `a/b c` { trait x 0.5 }");
        assertEquals("x", ((Trait) later.getEObject(fragment)).getKey());
        assertNull(later.getEObject("Gone/@traits.0"));
    }

    @Test
    void aChapterSeesItsWholeWorldAndShowsItsOwnFindings() throws IOException {
        Files.writeString(folder.resolve("cast.loom"), "entity Oda { trait x 7 }");
        Files.writeString(folder.resolve("root.loom"), "include \"cast.loom\"  include \"one.loom\"");
        Resource chapter = load("one.loom", "choice A { by Oda  on Odda }");
        Participant oda = ((Event) chapter.getEObject("A")).getActors().get(0);
        assertEquals("cast.loom", oda.eResource().getURI().lastSegment());
        assertEquals(List.of(), chapter.getErrors());
        List<Diagnostic> found = Diagnostician.INSTANCE.validate(world(chapter)).getChildren();
        assertEquals(1, found.size(), found.toString());
        assertTrue(found.get(0).getMessage().contains("Did you mean Oda?"), found.toString());
    }

    @Test
    void anObjectWithNoTextIsCheckedToo() throws IOException {
        Resource resource = load("w.loom", Samples.TOLL_HOUSE);
        Event event = event(resource, 30);
        event.setTime(50);
        world(resource).getElements().add(event);
        List<Diagnostic> found = Diagnostician.INSTANCE.validate(world(resource)).getChildren();
        assertEquals(1, found.size(), found.toString());
        assertTrue(found.get(0).getMessage().contains("30"), found.toString());
        assertSame(event, found.get(0).getData().get(0));
    }

    private static Event event(Resource resource, double force) {
        CausalEdge cause = NEW.createCausalEdge();
        cause.setModality(Modality.CHAIN_REACTION);
        cause.setSource((Node) resource.getEObject("SaltFound"));
        cause.setForce(force);
        Event event = NEW.createEvent();
        event.setName("Flees");
        event.setKind(EventKind.CHOICE);
        event.getLinks().add(cause);
        return event;
    }

    private Resource load(String name, String text) throws IOException {
        return new ResourceSetImpl().getResource(
                URI.createFileURI(Files.writeString(folder.resolve(name), text).toString()), true);
    }

    private static World world(Resource resource) {
        return (World) resource.getContents().get(0);
    }

    private static String saved(Resource resource) throws IOException {
        resource.save(null);
        return Files.readString(Path.of(resource.getURI().toFileString()));
    }
}
