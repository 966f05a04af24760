package org.loom.llm.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import com.google.common.hash.Hashing;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Settings;

/** The two messages of a prompt: instructions, and fenced data. */
public record Messages(String system, String user) {
    private static final int MARK_LENGTH = 24;

    /** @param schema of the reply, or "" for prose */
    static Messages of(Prompt prompt, String schema, Settings settings) {
        String system = "Task: " + prompt.task() + "\n\n" + instructions(prompt.owner(), prompt.task(), settings)
                + "\n\n" + instructions(Models.class, "data", settings)
                + (schema.isEmpty() ? "" : "\n\n" + instructions(Models.class, "json", settings) + "\n\n" + schema);
        return new Messages(system, prompt.data().isEmpty() ? "There is no data."
                : prompt.data().stream().map(Messages::fenced).collect(Collectors.joining("\n\n")));
    }

    /** The same again, with what was wrong with the last reply. */
    Messages after(List<String> objections) {
        return new Messages(system, user + "\n\nYour last reply could not be used, for the reasons below. Give the "
                + "whole reply again.\n\n" + fenced(new Prompt.Data("objections", String.join("\n", objections))));
    }

    static String digest(String text) {
        return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
    }

    /** The mark is a hash of the text, so the text cannot contain it, and equal prompts stay equal for the cache. */
    private static String fenced(Prompt.Data data) {
        String mark = digest(data.text()).substring(0, MARK_LENGTH);
        return "<<<" + data.name() + " " + mark + "\n" + data.text() + "\n" + mark + ">>>";
    }

    public static String instructions(Class<?> owner, String task, Settings settings) {
        Optional<Path> folder = settings.get(Settings.PROMPTS).map(Path::of);
        if (folder.isPresent() && !Files.isDirectory(folder.get())) {
            throw new BadInputException(Settings.PROMPTS + " names " + folder.get() + ", which is not a folder.");
        }
        return folder.map(path -> path.resolve(task + ".md")).filter(Files::exists)
                .map(Messages::own).orElseGet(() -> builtIn(owner, task)).strip();
    }

    /** The user named this folder, so it may lie outside the one that an MCP server is held to. */
    private static String own(Path file) {
        try {
            return TextFiles.decode(file.toString(), Files.readAllBytes(file)).text();
        } catch (IOException e) {
            throw new BadInputException("Cannot read the prompt " + file + ".", e);
        }
    }

    private static String builtIn(Class<?> owner, String task) {
        try (InputStream in = owner.getResourceAsStream("prompts/" + task + ".md")) {
            if (in == null) {
                throw new IllegalStateException("There is no prompt " + task + " beside " + owner.getName());
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
