package org.loom.tests.llm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.facts.BadInputException;
import org.loom.llm.Provider;
import org.loom.llm.Settings;

/** Settings alone: nothing here makes a request. */
class SettingsTest {

    @Test
    void aVendorsKeyGoesOnlyToTheVendor() {
        assertEquals(Optional.of("k"), new Settings(Map.of("OPENAI_API_KEY", " k\n")).key(Provider.OPENAI));
        assertEquals(Optional.empty(), new Settings(Map.of("OPENAI_API_KEY", "k")).key(Provider.ANTHROPIC));
        assertEquals(Optional.empty(), new Settings(Map.of("OPENAI_API_KEY", "k", "LOOM_BASE_URL",
                "http://127.0.0.1/v1")).key(Provider.OPENAI));
    }

    @ParameterizedTest
    @CsvSource({ "LOOM_BASE_URL, http://me:hush@127.0.0.1/v1", "LOOM_BASE_URL, http://127.0.0.1/?key=hush",
        "LOOM_BASE_URL, file:///hush", "LOOM_BASE_URL, hush:11434", "LOOM_API_KEY, hush hush", "LOOM_PROVIDER, hush",
        "LOOM_RETRIES, -1", "LOOM_RETRIES, 1.5", "LOOM_RETRIES, hush" })
    void aWrongValueIsNamedAndNotRepeated(String variable, String value) {
        Settings settings = new Settings(Map.of(variable, value));
        String message = assertThrows(BadInputException.class, () -> {
            settings.provider();
            settings.key(Provider.OPENAI);
            settings.number(Settings.Limit.RETRIES);
        }).getMessage();
        assertTrue(message.startsWith(variable) && !message.contains("hush"), message);
    }
}
