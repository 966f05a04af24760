package org.loom.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.loom.cli.internal.Main;
import org.loom.tests.Cli;
import org.loom.tests.benchmark.SyntheticWorld;
import org.loom.tests.history.ClassPath;

/** The command line in a process of its own, whose writes the system refuses. */
@EnabledOnOs(OS.LINUX)
class FailingDiskTest {

    /** A limit on the size of files fails a write part of the way through, as a full disk does. */
    private static final String FULL = "ulimit -f 4; exec \"$@\"";
    /** The superuser may write anywhere, until it gives that right up. */
    private static final String ORDINARY = "[ \"$(id -u)\" != 0 ] ||"
            + " set -- setpriv --bounding-set=-dac_override \"$@\"; exec \"$@\"";
    private static final String UNTIDY = SyntheticWorld.text(100, 1).replace("    ", "  ");

    @TempDir
    private Path folder;
    private Path world;

    @BeforeEach
    void writeWorld() throws IOException {
        world = Files.writeString(folder.resolve("a.loom"), UNTIDY);
    }

    @Test
    void aFullDiskLeavesTheFileAsItWas() throws IOException {
        assertRefused(run(FULL, "format", world.toString()), "Cannot write " + world + ": file too large.");
    }

    @Test
    void outputThatIsCutShortIsAFailureUnlessItsReaderLeft() throws IOException {
        String out = "'" + folder.resolve("out.csv") + "'";
        assertEquals(new Cli(2, "", "The output is incomplete. File too large.\n"),
                run(FULL + " > " + out, "score", world.toString(), "--csv"));
        assertEquals(new Cli(0, "", ""), run("\"$@\" | true", "score", world.toString(), "--csv"));
    }

    @Test
    void aReadOnlyFolderIsNamedAndUntouched() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        try {
            assumeTrue(finish(ORDINARY, List.of("test", "!", "-w", folder.toString())).exit() == 0,
                    "This user can write to a read-only folder.");
            assertRefused(run(ORDINARY, "format", world.toString()), "Cannot write " + world + ": permission denied.");
        } finally {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private void assertRefused(Cli run, String message) throws IOException {
        assertEquals(new Cli(2, "", message + " Nothing was changed.\n"), run);
        assertEquals(UNTIDY, Files.readString(world));
        assertEquals(List.of("a.loom"), List.of(folder.toFile().list()));
    }

    private static Cli run(String script, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                .toString(), "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp", ClassPath.flat(),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        return finish(script, command);
    }

    private static Cli finish(String script, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("sh", "-c", script, "sh"), command.stream()).toList());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        try (InputStream out = process.getInputStream(); InputStream err = process.getErrorStream()) {
            String printed = new String(out.readAllBytes(), StandardCharsets.UTF_8);
            return new Cli(process.onExit().join().exitValue(), printed,
                    new String(err.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
