package org.loom.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Set;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import org.loom.api.operations.ResultJson;
import org.loom.facts.BadInputException;
import picocli.CommandLine.Command;

/** Answers many calls in one process. */
@Command(name = "batch", description = { "Answer one JSON array of arguments a line, from standard input.",
    "Each answer is one line: {\"exit\": N, \"result\": ...} or {\"exit\": N, \"error\": \"...\"}." })
final class BatchCommand extends LoomCommand {
    private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    private static final Set<String> INTERACTIVE = Set.of("batch", "lsp", "mcp", "workbench");

    /** A call that gave a result. */
    public record Line(int exit, Object result) {
    }

    /** A call that gave none. */
    public record Failure(int exit, String error) {
    }

    @Override
    protected Answer run(Context context) {
        Terminal terminal = context.terminal();
        Dispatcher dispatcher = new Dispatcher(new Context(terminal, context.worlds(), true));
        try {
            for (String line = terminal.in().readLine(); line != null; line = terminal.in().readLine()) {
                if (!line.isBlank()) {
                    terminal.out().print(ResultJson.oneLine(answer(line, dispatcher)) + "\n");
                    // This also flushes, as the caller may wait for each answer before it asks again.
                    if (terminal.out().checkError()) {
                        break;
                    }
                }
            }
        } catch (IOException broken) {
            throw new BadInputException("Standard input cannot be read: " + broken.getMessage(), broken);
        }
        return Answer.silent();
    }

    private static Object answer(String line, Dispatcher dispatcher) {
        List<String> arguments = arguments(line);
        if (arguments.isEmpty()) {
            return new Failure(Answer.WRONG_CALL,
                    "A line must be a JSON array of arguments, such as [\"check\", \"world.loom\"].");
        } else if (INTERACTIVE.contains(arguments.get(0))) {
            return new Failure(Answer.WRONG_CALL, arguments.get(0) + " cannot run inside a batch.");
        }
        Reply reply = dispatcher.answer(arguments);
        if (reply instanceof Reply.Answered answered) {
            return new Line(reply.exit(), answered.answer().result());
        } else if (reply instanceof Reply.Told told) {
            return new Line(reply.exit(), told.text());
        }
        Reply.Refused refused = (Reply.Refused) reply;
        return refused.issues().isEmpty() ? new Failure(refused.exit(), refused.error()) : refused.refusal();
    }

    private static List<String> arguments(String line) {
        try {
            List<JsonElement> items = STRICT.fromJson(line, JsonElement.class) instanceof JsonArray array
                    ? array.asList() : List.of();
            return items.stream().allMatch(JsonElement::isJsonPrimitive)
                    ? items.stream().map(JsonElement::getAsString).toList() : List.of();
        } catch (JsonParseException malformed) {
            return List.of();
        }
    }
}
