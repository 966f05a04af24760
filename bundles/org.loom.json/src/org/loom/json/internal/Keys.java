package org.loom.json.internal;

/** The keys that Loom adds to the paper's format. */
public final class Keys {
    public static final String TITLE = "loom_title";
    public static final String BRANCH = "loom_branch";
    public static final String WHAT_IFS = "loom_whatifs";
    public static final String EXPECTATIONS = "loom_expectations";
    public static final String WAIVERS = "loom_waivers";
    public static final String MISTAKEN = "loom_mistaken";
    public static final String AFTER_TOLD = "loom_after_told";
    public static final String INITIAL_VALUE = "initial_value";
    public static final String NEW_VALUE = "new_value";

    /** Stands only among a node's kept keys: its id came without a prefix, and goes back without one. */
    public static final String BARE_ID = "loom_bare_id";

    private Keys() {
    }
}
