package org.loom.llm;

/** What a model is used for. Each role can have a model of its own. */
public enum Role {
    /** Reads prose into a graph. */
    EXTRACTION(0.1),
    /** Parses plain-language queries, answers questions and condenses research. */
    QUERY(0.1),
    /** Writes prose. */
    WRITING(0.7),
    /** Draws claims from prose for the audit. */
    AUDIT(0.2);

    private final double temperature;

    Role(double temperature) {
        this.temperature = temperature;
    }

    public double temperature() {
        return temperature;
    }

    /** The setting that names this role's model, such as LOOM_MODEL_WRITING. */
    public String variable() {
        return "LOOM_MODEL_" + name();
    }
}
