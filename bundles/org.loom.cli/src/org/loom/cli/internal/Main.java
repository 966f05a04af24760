package org.loom.cli.internal;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

import org.loom.api.operations.WorldCache;

/** The entry point of {@code loom}. */
public final class Main {
    private Main() {
    }

    // The standard streams stay open until the process ends.
    @SuppressWarnings("resource")
    public static void main(String[] arguments) {
        StandardOutput out = new StandardOutput();
        Terminal terminal = new Terminal(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                writer(out), writer(System.err), out);
        int exit = run(List.of(arguments), terminal);
        Optional<String> loss = out.loss();
        loss.ifPresent(System.err::println);
        System.exit(loss.isPresent() ? Answer.WRONG_CALL : exit);
    }

    /** Runs one call, and gives its exit code. */
    public static int run(List<String> arguments, Terminal terminal) {
        Reply reply = new Dispatcher(terminal, new WorldCache()).answer(arguments);
        reply.print(terminal);
        terminal.out().flush();
        terminal.err().flush();
        return reply.exit();
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(stream, false, StandardCharsets.UTF_8);
    }
}
