package org.loom.llm;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

import org.loom.llm.internal.CheckedModels;

/**
 * The models of one piece of work: it counts that work's tokens and stops when its monitor cancels. Thread-safe. A call
 * that gets no usable answer after its retries throws {@link ModelException}; a cancelled one throws
 * {@link java.util.concurrent.CancellationException}.
 */
public interface Models {

    /** The models of the current {@link Settings}. This sends nothing, and works with no provider set. */
    static Models open(Monitor monitor) {
        return open(Settings.current(), monitor);
    }

    static Models open(Settings settings, Monitor monitor) {
        return new CheckedModels(settings, monitor);
    }

    /** Whether a provider is set. If not, every call throws and nothing is sent. */
    boolean available();

    /** @throws ModelException that says what to set, unless this role can be called */
    void require(Role role);

    /** The name of this role's model. */
    String model(Role role);

    /** A whole reply in prose: never empty, cut off or a refusal. */
    String text(Role role, Prompt prompt);

    /**
     * A reply that fits the schema of a record. Its components may be String, int, long, double, boolean, enums,
     * records, and List or Optional of those; see {@link Doc} and {@link Range}. In JSON, keys are snake_case and
     * enums lower-case; a List or Optional may be left out.
     */
    default <T extends Record> T structured(Role role, Prompt prompt, Class<T> type) {
        return structured(role, prompt, type, reply -> List.of());
    }

    /** @param objections what else is wrong with a reply, in sentences; if anything is, the model is asked again */
    <T extends Record> T structured(Role role, Prompt prompt, Class<T> type, Function<T, List<String>> objections);

    /** Runs tasks side by side, and gives their results in order. The first failure stops the rest and is thrown. */
    <T> List<T> all(List<Supplier<T>> tasks);

    /** These models, but keeping structured replies in a folder and not asking again for what is there. */
    Models cachedIn(Path folder);

    Monitor monitor();

    Usage usage();
}
