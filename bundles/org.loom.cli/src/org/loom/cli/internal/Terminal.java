package org.loom.cli.internal;

import java.io.BufferedReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The three standard streams.
 *
 * @param raw the bytes under {@code out}, if there are any
 */
public record Terminal(BufferedReader in, PrintWriter out, PrintWriter err, @Nullable OutputStream raw) {
    public Terminal(BufferedReader in, PrintWriter out, PrintWriter err) {
        this(in, out, err, null);
    }

    /** Prints bytes in whatever encoding they are. False, with nothing printed, if this terminal takes only text. */
    public boolean printExactly(byte[] bytes) {
        OutputStream stream = raw;
        if (stream == null) {
            return false;
        }
        out.flush();
        // Like the writers, a PrintStream takes a closed pipe quietly.
        PrintStream quiet = new PrintStream(stream);
        quiet.writeBytes(bytes);
        quiet.flush();
        return true;
    }
}
