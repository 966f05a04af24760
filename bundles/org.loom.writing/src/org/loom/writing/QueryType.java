package org.loom.writing;

/** The paper's four queries that end in prose. */
public enum QueryType {
    OBSERVATION, INTERVENTION, COUNTERFACTUAL, DIRECTIVE
}
