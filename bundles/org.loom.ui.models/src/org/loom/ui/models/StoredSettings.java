package org.loom.ui.models;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNull;
import org.loom.llm.Role;
import org.loom.llm.Settings;
import org.loom.llm.SettingsSource;
import org.osgi.service.component.annotations.Component;

/** The workbench's settings: preferences, with keys from secure storage, over the environment. */
@Component
public final class StoredSettings implements SettingsSource {
    static final String NODE = "org.loom.ui.models";
    static final List<String> VARIABLES = Stream.of(
            Stream.of(Settings.PROVIDER, Settings.BASE_URL, Settings.MODEL, Settings.PROMPTS),
            Arrays.stream(Role.values()).map(Role::variable),
            Arrays.stream(Settings.Limit.values()).map(Settings.Limit::variable)).flatMap(names -> names).toList();

    @Override
    public @NonNull Map<String, String> over(Map<String, String> environment) {
        return new HashMap<>(withKeys(merged(environment, stored())));
    }

    static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }

    static Map<String, String> stored() {
        return VARIABLES.stream().collect(Collectors.toMap(name -> name, name -> preferences().get(name, "")));
    }

    /** The environment's key goes with its address, and is not sent to another that is chosen here. */
    static Map<String, String> merged(Map<String, String> environment, Map<String, String> chosen) {
        Map<String, String> variables = new HashMap<>(environment);
        if (Stream.of(Settings.PROVIDER, Settings.BASE_URL)
                .anyMatch(name -> !chosen.get(name).isBlank() && !chosen.get(name).equals(environment.get(name)))) {
            variables.remove(Settings.API_KEY);
        }
        chosen.forEach((name, value) -> variables.merge(name, value, (old, given) -> given.isBlank() ? old : given));
        return variables;
    }

    static Map<String, String> withKeys(Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(variables);
        address(variables).flatMap(Keyring::get).ifPresent(key -> all.put(Settings.API_KEY, key));
        Keyring.get(Keyring.SEARCH).ifPresent(key -> all.put(Settings.SEARCH_KEY, key));
        return all;
    }

    /** A model's key is stored under its address, so that it never follows a change of address. */
    static Optional<String> address(Map<String, String> variables) {
        Settings settings = new Settings(variables);
        return settings.provider().map(settings::address);
    }
}
