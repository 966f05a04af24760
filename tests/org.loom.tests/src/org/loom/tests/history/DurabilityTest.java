package org.loom.tests.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.operations.Versions;
import org.loom.history.Notes;
import org.loom.model.Branch;
import org.loom.tests.Cli;

class DurabilityTest {
    /** Where SQLite's file header has the user version and the application id. */
    private static final int FORMAT_OFFSET = 60;
    private static final int APPLICATION_OFFSET = 68;

    @TempDir
    Path folder;

    @Test
    void concurrentWritersAllSucceed() throws IOException, InterruptedException, ExecutionException {
        Path root = Files.writeString(folder.resolve("a.loom"), "entity A");
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Callable<Integer>> writers = IntStream.range(0, 24).<Callable<Integer>>mapToObj(
                i -> () -> Versions.of(root).add("entity E" + i, Branch.SHADOW, Notes.of("test", "")).version())
                .toList();
        List<Future<Integer>> saved = threads.invokeAll(writers);
        threads.shutdown();
        for (int i = 0; i < saved.size(); i++) {
            assertEquals("entity E" + i, Versions.of(root).contents(saved.get(i).get()).root().text());
        }
        assertEquals(25, Versions.of(root).tree().versions().size());
    }

    @ParameterizedTest
    @CsvSource({FORMAT_OFFSET + ",newer Loom", APPLICATION_OFFSET + ",another program", "0,not a history"})
    void aStoreThatIsNotOursIsRefusedUntouched(int offset, String words) throws IOException {
        Path root = Files.writeString(folder.resolve("a.loom"), "entity A");
        Versions versions = Versions.of(root);
        versions.save(Notes.of("save", ""));
        byte[] changed = ByteBuffer.wrap(Files.readAllBytes(versions.store())).putInt(offset, 99).array();
        Files.write(versions.store(), changed);
        Files.writeString(root, "entity B");
        for (String action : List.of("save", "list", "export")) {
            Cli run = Cli.run("history", action, root);
            assertEquals(2, run.exit());
            assertTrue(run.err().contains(words), run.err());
        }
        assertArrayEquals(changed, Files.readAllBytes(versions.store()));
    }

    @Test
    void killedProcessesLoseNoAcknowledgedVersionAndTearNoFile() throws IOException, InterruptedException {
        Path root = Files.writeString(folder.resolve("a.loom"), Writer.text("First", 0));
        List<String> names = List.of("Ann", "Bo");
        List<Process> writers = new ArrayList<>();
        Map<Integer, String> acknowledged = new HashMap<>();
        try {
            for (String name : names) {
                writers.add(new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1", "-Dorg.sqlite.tmpdir=" + folder, "-cp", ClassPath.flat(),
                        Writer.class.getName(), root.toString(), name).start());
            }
            for (int i = 0; i < writers.size(); i++) {
                for (int round = 0; round < 5; round++) {
                    String line = writers.get(i).inputReader().readLine();
                    assertNotNull(line, writers.get(i).isAlive() ? "" : writers.get(i).errorReader().readLine());
                    acknowledged.put(Integer.valueOf(line), Writer.text(names.get(i), round));
                }
                writers.get(i).destroyForcibly().waitFor();
            }
        } finally {
            writers.forEach(Process::destroyForcibly);
        }
        Versions versions = Versions.of(root);
        assertEquals(10, acknowledged.size());
        acknowledged.forEach((version, text) -> assertEquals(text, versions.contents(version).root().text()));
        String onDisk = Files.readString(root);
        assertTrue(versions.tree().versions().stream()
                .anyMatch(version -> versions.contents(version.version()).root().text().equals(onDisk)));
        assertTrue(versions.save(Notes.of("save", "").withQuery("after the crash")).created());
    }
}
