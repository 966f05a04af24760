package org.loom.facts;

/** A wrong call, or a file that cannot be read or written. The message names the cause and the place, for users. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
