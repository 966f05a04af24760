package org.loom.tests.llm;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.loom.llm.SettingsSource;

/** Hides the real environment from every test: the only provider is a scripted server, while one is open. */
public final class ScriptedSettings implements SettingsSource {
    static final Map<String, String> VARIABLES = new ConcurrentHashMap<>();

    @Override
    public Map<String, String> over(Map<String, String> variables) {
        return Map.copyOf(VARIABLES);
    }
}
