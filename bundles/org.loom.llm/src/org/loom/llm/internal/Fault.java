package org.loom.llm.internal;

import java.time.Duration;

/** One request failed. */
final class Fault extends RuntimeException {
    /** The status of a request that got no HTTP answer, or an unreadable one. */
    static final int NO_ANSWER = 0;
    private static final long serialVersionUID = 1L;

    private final int status;
    private final Duration retryAfter;

    /** @param what follows "The server at ADDRESS" */
    Fault(int status, String what, Duration retryAfter) {
        super(what);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    Fault(String what) {
        this(NO_ANSWER, what, Duration.ZERO);
    }

    int status() {
        return status;
    }

    /** How long the server asked to be left alone. */
    Duration retryAfter() {
        return retryAfter;
    }

    boolean mayPass() {
        return status == NO_ANSWER || status == 408 || status == 409 || status == 429 || status >= 500;
    }
}
