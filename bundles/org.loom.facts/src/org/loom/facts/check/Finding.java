package org.loom.facts.check;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

import org.loom.facts.Origin;

/**
 * Something wrong with a world.
 *
 * @param code stable, in lower case with hyphens
 * @param message in an author's words
 * @param nodes the ids that it concerns, the one to blame first; a waiver in any of them can waive it
 */
public record Finding(Severity severity, String code, String message, Origin origin, List<String> nodes) {

    /** No real name or number is this long, and a message must not quote a megabyte of one. */
    private static final Pattern ENDLESS = Pattern.compile("(?<!\\S)(\\S{80})\\S{220,}+");
    private static final int LONG = 300;

    public Finding {
        message = message.length() < LONG ? message : ENDLESS.matcher(message).replaceAll("$1...");
        nodes = List.copyOf(nodes);
    }

    public static Finding error(String code, String message, Origin origin, String... nodes) {
        return new Finding(Severity.ERROR, code, message, origin, List.of(nodes));
    }

    public static Finding warning(String code, String message, Origin origin, String... nodes) {
        return new Finding(Severity.WARNING, code, message, origin, List.of(nodes));
    }

    public static Finding info(String code, String message, Origin origin, String... nodes) {
        return new Finding(Severity.INFO, code, message, origin, List.of(nodes));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return origin + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message + " [" + code + "]";
    }
}
