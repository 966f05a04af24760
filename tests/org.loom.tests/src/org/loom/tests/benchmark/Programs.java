package org.loom.tests.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** Runs the programs that the benchmark times or compares with. */
final class Programs {
    private final Path root;

    Programs(Path root) {
        this.root = root;
    }

    /** One whole run of {@code ./loom}, on a heap of 1 GB. */
    String loom(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(root.resolve("loom").toString()), Stream.of(arguments)).toList());
        builder.environment().put("LOOM_JAVA_OPTIONS", "-Xmx1g");
        return run(builder).orElseThrow(() -> new IllegalStateException("loom " + arguments[0] + " failed."));
    }

    /** What NetworkX answers to the questions in a file, and how long it took. Nothing if it is not installed. */
    Optional<JsonObject> networkx(Path questions) {
        return run(new ProcessBuilder("python3", root.resolve("releng/benchmark/ask_networkx.py").toString(),
                questions.toString())).map(answer -> JsonParser.parseString(answer).getAsJsonObject());
    }

    private Optional<String> run(ProcessBuilder builder) {
        try {
            Process process = builder.directory(root.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
            try (InputStream out = process.getInputStream()) {
                String output = new String(out.readAllBytes(), StandardCharsets.UTF_8);
                return process.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
            return Optional.empty();
        }
    }
}
