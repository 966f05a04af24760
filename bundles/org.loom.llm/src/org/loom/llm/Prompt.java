package org.loom.llm;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.loom.llm.internal.Messages;

/**
 * Instructions from a resource file, and data. The two never mix: the instructions go in the system message, and each
 * piece of data goes in the user message, inside a fence that the data cannot close.
 *
 * @param owner the instructions are the resource {@code prompts/TASK.md} beside this class, unless the user's folder
 *        of prompts has a {@code TASK.md}
 */
public record Prompt(Class<?> owner, String task, List<Data> data) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

    /** A named piece of text that the instructions refer to. */
    public record Data(String name, String text) {
        public Data {
            requireName(name);
        }
    }

    public Prompt {
        requireName(task);
        data = List.copyOf(data);
    }

    public static Prompt of(Class<?> owner, String task) {
        return new Prompt(owner, task, List.of());
    }

    /** This prompt with one more piece of data. */
    public Prompt with(String name, String text) {
        return new Prompt(owner, task, Stream.concat(data.stream(), Stream.of(new Data(name, text))).toList());
    }

    /** The instructions: the user's own, or else those built in. */
    public String instructions() {
        return Messages.instructions(owner, task, Settings.current());
    }

    private static void requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("Not a lower-case name: " + name);
        }
    }
}
