package org.loom.llm;

import java.util.Locale;

/** A protocol for talking to models. */
public enum Provider {
    /** Chat completions, which Ollama and most local servers speak too. */
    OPENAI("https://api.openai.com/v1", "OPENAI_API_KEY"),
    ANTHROPIC("https://api.anthropic.com/v1", "ANTHROPIC_API_KEY");

    private final String address;
    private final String keyVariable;

    Provider(String address, String keyVariable) {
        this.address = address;
        this.keyVariable = keyVariable;
    }

    /** The address of the vendor's own service. */
    public String address() {
        return address;
    }

    /** The variable in which the vendor's tools keep their key. */
    public String keyVariable() {
        return keyVariable;
    }

    /** The value of LOOM_PROVIDER. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
