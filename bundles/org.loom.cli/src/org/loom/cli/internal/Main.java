package org.loom.cli.internal;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.loom.api.WorldCache;

/** The entry point of {@code loom}. */
public final class Main {
    private Main() {
    }

    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                writer(FileDescriptor.out), writer(FileDescriptor.err), new FileOutputStream(FileDescriptor.out));
        System.exit(run(List.of(arguments), terminal));
    }

    /** Runs one call, and gives its exit code. */
    public static int run(List<String> arguments, Terminal terminal) {
        Reply reply = new Dispatcher(terminal, new WorldCache()).answer(arguments);
        reply.print(terminal);
        terminal.out().flush();
        terminal.err().flush();
        return reply.exit();
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }
}
