package org.loom.llm.internal;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;

import com.google.common.base.Ascii;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;

/** Puts HTTP errors into words. */
final class Faults {
    private static final int LONGEST = 300;

    private Faults() {
    }

    /** @param body with keys already hidden, because shortening it could leave half of one */
    static Fault of(int status, HttpHeaders headers, String body) {
        String what = switch (status) {
            // The body is left out: some servers quote a part of the key.
            case 401 -> "did not accept the key (HTTP 401)";
            case 301, 302, 303, 307, 308 -> "redirects elsewhere (HTTP " + status + "). Loom follows no redirect, so "
                    + "that a key goes only where you sent it: set the final address";
            case 404 -> "has no such model or path (HTTP 404" + said(body) + "). Check the model's name, and the "
                    + "address, which for a model mostly ends in /v1";
            case 429 -> "is limiting requests (HTTP 429" + said(body) + ")";
            default -> "answered with an error (HTTP " + status + said(body) + ")";
        };
        return new Fault(status, what, headers.firstValue("Retry-After").map(Faults::delay).orElse(Duration.ZERO));
    }

    private static String said(String body) {
        String text = body.stripLeading().startsWith("<") ? "" : body;
        try {
            JsonElement part = JsonParser.parseString(body);
            for (String key : List.of("detail", "error", "message")) {
                part = part.isJsonObject() && part.getAsJsonObject().has(key) ? part.getAsJsonObject().get(key) : part;
            }
            return part.isJsonPrimitive() && !text.isEmpty() ? shortened(part.getAsString()) : shortened(text);
        } catch (JsonParseException notJson) {
            return shortened(text);
        }
    }

    private static String shortened(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.isEmpty() ? "" : ": " + Ascii.truncate(line, LONGEST, "...");
    }

    /** Retry-After is a number of seconds or a date. */
    private static Duration delay(String header) {
        if (header.matches("\\d{1,9}(\\.\\d+)?")) {
            return Duration.ofMillis(Math.round(Double.parseDouble(header) * 1000));
        }
        try {
            Duration delay = Duration.between(ZonedDateTime.now(),
                    ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME));
            return delay.isNegative() ? Duration.ZERO : delay;
        } catch (DateTimeParseException neither) {
            return Duration.ZERO;
        }
    }
}
