package org.loom.tests.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.causal.EventChange;
import org.loom.causal.Shadow;
import org.loom.tests.Worlds;

/** Compiles and runs the manual's sample of the engines as a library. The test fails if the two drift apart. */
class LibraryUseTest {

    private static void sample(Path file, PrintStream out) {
        World world = World.open(file);
        world.check().forEach(out::println);

        Shadow branch = WhatIfRun.of(world, WhatIfRequest.of("DuncanMurder=false")).shadow();
        for (EventChange change : branch.chain("BanquoMurder")) {
            out.println(world.story().name(change.event()) + ": " + change.because());
        }
        out.println("Duncan is " + branch.end().entity("Duncan").status());
    }

    @Test
    void theSampleTellsWhyBanquoLives() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        sample(Worlds.example("macbeth"), new PrintStream(bytes, true, StandardCharsets.UTF_8));

        List<String> lines = bytes.toString(StandardCharsets.UTF_8).lines().toList();
        assertEquals("Banquo is murdered: \"Macbeth hires murderers\" does not happen", lines.get(0));
        assertEquals("Duncan is healthy", lines.get(lines.size() - 1));
    }

    @Test
    void theManualShowsThisSample() throws IOException {
        String sample = Manual.blocks(Worlds.root().resolve("docs/architecture.md"), "java").get(0);
        String source = Files.readString(
                Worlds.root().resolve("tests/org.loom.tests/src/org/loom/tests/manual/LibraryUseTest.java"));

        assertTrue(source.replaceAll("\\s+", " ").contains(sample.replaceAll("\\s+", " ")));
    }
}
