package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.WhatIfRequest;
import org.loom.api.World;
import org.loom.api.operations.BranchPolicy;
import org.loom.api.operations.Format;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Narration;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Versions;
import org.loom.api.operations.WorldFiles;
import org.loom.facts.EventFact;
import org.loom.history.Saved;
import org.loom.model.Branch;
import org.loom.tests.Worlds;
import org.loom.writing.Manner;

/** The caller is the model, and no provider is set: what passes is saved by the branch policy, and nothing else is. */
class MergeTest {
    private static final SceneRequest SIGNING = SceneRequest.observation().at("OdaSigns");
    private static final String LOOKS = "Oda went down to look";
    private static final String OTHERWISE = Tolls.SCENE.replace(Tolls.SIGNS, LOOKS);
    private static final SceneRequest WARY = SceneRequest.whatIf(WhatIfRequest.of("OdaSigns=false")).at("OdaInspects");
    private static final String LAMP = "Oda puts out the lamp";

    @TempDir
    Path folder;

    private static Saved submit(Path root, SceneRequest request, String prose, Claiming claims, BranchPolicy policy) {
        Narration narration = Narrating.submit(root, World.open(root), request, prose, claims.claims(), policy);
        assertNull(narration.error());
        return narration.saved();
    }

    @Test
    void aSceneOfCanonContinuesTheLine() throws IOException {
        Path root = Tolls.in(folder);
        assertEquals(Branch.FACTUAL, submit(root, SIGNING, Tolls.SCENE, Tolls.faithful(), BranchPolicy.AUTO).worldId());
        submit(root, SIGNING, Tolls.SCENE + " Still.", Tolls.faithful(), BranchPolicy.AUTO);
        assertEquals(List.of(Tolls.SCENE, Tolls.SCENE + " Still."),
                Narrating.prose(root, null).stream().map(Narrating.Told::prose).toList());
        assertEquals(Tolls.WORLD, Files.readString(root));
    }

    @Test
    void whatFailsOrIsNotWantedIsNotSaved() throws IOException {
        Path root = Tolls.in(folder);
        assertNull(submit(root, SIGNING, Tolls.SCENE, Tolls.faithful().shows("river", null), BranchPolicy.AUTO));
        assertNull(submit(root, SIGNING, Tolls.SCENE, Tolls.faithful(), BranchPolicy.NONE));
        assertFalse(Files.exists(Versions.of(root).store()));
    }

    @ParameterizedTest
    @CsvSource({ "AUTO,SHADOW", "SHADOW,SHADOW", "MAINLINE,FACTUAL" })
    void aBranchNeverTouchesTheFiles(BranchPolicy policy, Branch expected) throws IOException {
        Path root = Tolls.in(folder);
        Saved saved = submit(root, WARY, OTHERWISE, new Claiming(OTHERWISE).shows(LOOKS, "OdaInspects"), policy);
        World version = Versions.of(root).open(saved.version());
        assertEquals(List.of(expected, expected), List.of(saved.worldId(), version.facts().branch()));
        assertTrue(version.story().event("OdaSigns").possible());
        assertEquals(Tolls.WORLD, Files.readString(root));
    }

    @ParameterizedTest
    @ValueSource(strings = { "tolls.loom", "tolls.json" })
    void anInventedEventIsMergedAsItWasAudited(String name) throws IOException {
        Path root = folder.resolve(name);
        Files.writeString(root, name.endsWith("loom") ? Tolls.WORLD
                : WorldFiles.text(Worlds.world(Tolls.WORLD).facts(), Format.JSON));
        String prefix = name.endsWith("loom") ? "" : "ENT_";
        String signs = World.open(root).story().event("OdaSigns").id();
        Saved saved = submit(root, SIGNING.in(Manner.PLAIN.inventing()), Tolls.SCENE + " " + LAMP + ".",
                new Claiming(Tolls.SCENE).shows(Tolls.SIGNS, signs).shows(LAMP, null, prefix + "Oda"),
                BranchPolicy.AUTO);
        EventFact added = World.open(root).story().told().get(4);
        assertEquals(List.of(LAMP, 30L, List.of(prefix + "Oda")), List.of(added.label(), added.time(), added.actors()));
        assertEquals(saved.version(), Versions.of(root).tree().active());
        assertEquals(7, Versions.of(root).open(saved.ancestor()).story().told().size());
        assertTrue(name.endsWith("json") || Files.readAllLines(root).containsAll(Tolls.WORLD.lines().toList()));
    }

    @Test
    void anEditMadeMeanwhileIsNotOverwritten() throws IOException {
        Path root = Tolls.in(folder);
        World read = World.open(root);
        Files.writeString(root, Tolls.WORLD + "// Written while the model worked.\n");
        Saved saved = Narrating.submit(root, read, SIGNING.in(Manner.PLAIN.inventing()), Tolls.SCENE + " " + LAMP,
                Tolls.faithful().shows(LAMP, null, "Oda").claims(), BranchPolicy.AUTO).saved();
        assertEquals(Tolls.WORLD + "// Written while the model worked.\n", Files.readString(root));
        assertEquals(8, Versions.of(root).open(saved.version()).story().told().size());
    }

    @Test
    void aSceneThatCannotBeSavedIsStillReturned() throws IOException {
        Path root = Tolls.in(folder);
        Files.writeString(Versions.of(root).store(), "This is no database, and is long enough to show it. ".repeat(9));
        Narration narration = Narrating.submit(root, World.open(root), SIGNING, Tolls.SCENE, Tolls.faithful().claims(),
                BranchPolicy.AUTO);
        assertEquals(Tolls.SCENE, narration.prose());
        assertTrue(narration.error().startsWith("The scene passed, and could not be saved"));
    }
}
