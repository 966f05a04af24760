package org.loom.facts.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

import org.loom.facts.BadInputException;

/** Says why a file could not be read or written. */
final class Failures {
    private Failures() {
    }

    static BadInputException reading(Path file, IOException cause) {
        return new BadInputException(cause instanceof NoSuchFileException ? "There is no file " + file + "."
                : "Cannot read " + file + ": " + reason(cause) + ".", cause);
    }

    static BadInputException writing(Path file, IOException cause) {
        return new BadInputException(cause instanceof FileAlreadyExistsException
                ? file + " already exists, and is left as it is."
                : "Cannot write " + file + ": " + reason(cause) + ". Nothing was changed.", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null || reason.isEmpty() ? "the system gave no reason"
                : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }
}
