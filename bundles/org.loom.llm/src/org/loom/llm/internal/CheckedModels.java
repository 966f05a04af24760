package org.loom.llm.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

import org.loom.facts.BadInputException;
import org.loom.facts.io.Fence;
import org.loom.facts.io.TextFiles;
import org.loom.llm.ModelException;
import org.loom.llm.Models;
import org.loom.llm.Monitor;
import org.loom.llm.Prompt;
import org.loom.llm.Role;
import org.loom.llm.Settings;
import org.loom.llm.Usage;
import org.loom.llm.internal.Binder.Bound;

/** Asks until a reply can be used, or the retries run out. */
public final class CheckedModels implements Models {
    private final Settings settings;
    private final Monitor monitor;
    private final Connection connection;
    private final Optional<Path> cache;

    public CheckedModels(Settings settings, Monitor monitor) {
        this(settings, monitor, new Connection(settings, monitor), Optional.empty());
    }

    private CheckedModels(Settings settings, Monitor monitor, Connection connection, Optional<Path> cache) {
        this.settings = settings;
        this.monitor = monitor;
        this.connection = connection;
        this.cache = cache;
    }

    @Override
    public boolean available() {
        return settings.provider().isPresent();
    }

    @Override
    public void require(Role role) {
        connection.model(role);
    }

    @Override
    public String model(Role role) {
        return connection.model(role);
    }

    @Override
    public String text(Role role, Prompt prompt) {
        return ask(role, prompt, "", reply -> new Bound<>(Optional.of(reply.strip()), List.of()));
    }

    @Override
    public <T extends Record> T structured(Role role, Prompt prompt, Class<T> type,
            Function<T, List<String>> objections) {
        Waiting.stopIfCancelled(monitor);
        String schema = Schema.of(type).toString();
        String question = model(role) + "\n" + Messages.of(prompt, schema, settings);
        Optional<Path> file = cache.map(folder -> folder.resolve(prompt.task() + "-"
                + Messages.digest(question).substring(0, 32) + ".json"));
        Function<String, Bound<T>> read = reply -> {
            Bound<T> bound = Binder.read(reply, type);
            List<String> more = bound.value().map(objections).orElse(List.of());
            return more.isEmpty() ? bound : Bound.refused(more);
        };
        Optional<T> kept = file.flatMap(CheckedModels::kept).flatMap(reply -> read.apply(reply).value());
        if (kept.isPresent()) {
            connection.spend(new Usage(0, 0, 0, 1));
            return kept.get();
        }
        return ask(role, prompt, schema, reply -> {
            Bound<T> bound = read.apply(reply);
            file.filter(path -> bound.value().isPresent())
                    .ifPresent(path -> TextFiles.write(path, reply.getBytes(StandardCharsets.UTF_8)));
            return bound;
        });
    }

    private static Optional<String> kept(Path file) {
        return Files.isRegularFile(file) ? Optional.of(new String(TextFiles.bytes(file), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    private <T> T ask(Role role, Prompt prompt, String schema, Function<String, Bound<T>> read) {
        String model = model(role);
        Messages first = Messages.of(prompt, schema, settings);
        int attempts = (int) settings.number(Settings.Limit.RETRIES) + 1;
        Messages messages = first;
        for (int attempt = 1;; attempt++) {
            Completion reply = connection.complete(role, messages, schema);
            Bound<T> bound = reply.objections().isEmpty() ? read.apply(reply.text())
                    : Bound.refused(reply.objections());
            if (bound.value().isPresent()) {
                return bound.value().get();
            } else if (attempt == attempts) {
                throw new ModelException(ModelException.Kind.BAD_REPLY, "The model " + model + " gave no usable reply "
                        + "to " + prompt.task() + " in " + attempts + (attempts == 1 ? " attempt. " : " attempts. ")
                        + String.join(" ", bound.objections().subList(0, Math.min(3, bound.objections().size()))));
            }
            monitor.note("Asking again for " + prompt.task() + ". " + bound.objections().get(0));
            messages = first.after(bound.objections());
        }
    }

    @Override
    public <T> List<T> all(List<Supplier<T>> tasks) {
        return Fanout.all(tasks, (int) settings.number(Settings.Limit.CONCURRENCY), monitor);
    }

    @Override
    public Models cachedIn(Path folder) {
        Fence.check(folder);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException("Cannot make the folder " + folder + " for the cache.", e);
        }
        return new CheckedModels(settings, monitor, connection, Optional.of(folder));
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public Usage usage() {
        return connection.usage();
    }
}
