package org.loom.api.operations;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.llm.ModelException;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Provider;
import org.loom.llm.Role;
import org.loom.llm.Settings;

/** What is set for language models and research, and whether it works. No key is ever shown. */
public final class ModelSetup {

    /** @param provider null if none is set, and then nothing is ever sent */
    public record Setup(@Nullable String provider, @Nullable String address, boolean hasKey, List<Assignment> models,
            boolean research) {
    }

    /** @param model null if none is named */
    public record Assignment(Role role, @Nullable String model) {
    }

    /** @param error null if the model answered as it was asked to */
    public record Trial(String model, @Nullable String error) {
    }

    private record Ready(boolean ready) {
    }

    private ModelSetup() {
    }

    /** Sends nothing. */
    public static Setup of(Settings settings) {
        Optional<Provider> provider = settings.provider();
        return new Setup(provider.isEmpty() ? null : provider.get().word(),
                provider.isEmpty() ? null : settings.address(provider.get()),
                provider.flatMap(settings::key).isPresent(), Arrays.stream(Role.values())
                        .map(role -> new Assignment(role, settings.model(role).orElse(null))).toList(),
                settings.get(Settings.SEARCH_KEY).isPresent());
    }

    /**
     * Asks each model that a role names for one tiny structured reply.
     *
     * @throws ModelException if a provider, a model or a key is not set
     */
    public static List<Trial> test(Models models) {
        Map<String, Role> distinct = new LinkedHashMap<>();
        Arrays.stream(Role.values()).forEach(role -> distinct.putIfAbsent(models.model(role), role));
        return distinct.values().stream().map(role -> test(models, role)).toList();
    }

    private static Trial test(Models models, Role role) {
        try {
            models.structured(role, Prompt.of(Models.class, "connection-test"), Ready.class,
                    reply -> reply.ready() ? List.of() : List.of("ready must be true."));
            return new Trial(models.model(role), null);
        } catch (ModelException failed) {
            return new Trial(models.model(role), failed.getMessage());
        }
    }
}
