package org.loom.api.operations;

/** Where in the version tree a scene goes. */
public enum BranchPolicy {
    /** A scene of a what-if or of a directive's change is a shadow version; any other continues the active one. */
    AUTO,
    /** A factual version. */
    MAINLINE,
    /** A shadow version. The files on disk stay as they are. */
    SHADOW,
    /** Nothing is saved. */
    NONE
}
