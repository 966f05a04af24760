package org.loom.llm;

import org.loom.facts.BadInputException;

/** A model or a search service gave no usable answer. The message is for users, and never holds a key. */
public final class ModelException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** Why there is no answer. */
    public enum Kind {
        /** No provider, model or key is set, so nothing was sent. */
        NOT_SET,
        /** The server could not be reached, was too slow, or stayed busy. */
        UNAVAILABLE,
        /** The server turned the request down, as it does for a wrong key or model. */
        REJECTED,
        /** Every reply was cut off, a refusal, or not what was asked for. */
        BAD_REPLY
    }

    private final Kind kind;

    public ModelException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
