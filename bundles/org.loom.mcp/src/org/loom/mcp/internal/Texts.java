package org.loom.mcp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The texts that come with this bundle. */
public final class Texts {
    private Texts() {
    }

    public static String of(String name) {
        try (InputStream in = Objects.requireNonNull(Texts.class.getResourceAsStream("texts/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
