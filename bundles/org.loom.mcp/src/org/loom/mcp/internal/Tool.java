package org.loom.mcp.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;

/**
 * One tool.
 *
 * @param remote whether it may call a language model or a search service
 * @param action gives a record for {@link Results}
 */
public record Tool(String name, String description, Impact impact, boolean remote, List<Param<?>> params,
        Function<Call, Object> action) {

    /** What a tool can do to the folder. */
    public enum Impact {
        READS,
        /** Makes files or versions, and replaces nothing. */
        ADDS,
        /** Replaces or removes something, even if a version can bring it back. */
        REPLACES
    }

    /** Begins a definition, which {@link #taking} goes on with and {@link #doing} ends. */
    public static Tool of(Impact impact, String name, String description) {
        return new Tool(name, description.strip().replace('\n', ' '), impact, false, List.of(), call -> {
            throw new IllegalStateException(name + " has no action");
        });
    }

    public Tool taking(Param<?>... more) {
        return taking(List.of(more));
    }

    public Tool taking(List<Param<?>> more) {
        return new Tool(name, description, impact, remote, Stream.concat(params.stream(), more.stream()).toList(),
                action);
    }

    public Tool callingOut() {
        return new Tool(name, description, impact, true, params, action);
    }

    public Tool doing(Function<Call, Object> work) {
        return new Tool(name, description, impact, remote, params, work);
    }

    public JsonObject schema() {
        JsonObject properties = new JsonObject();
        JsonArray required = new JsonArray();
        params.forEach(param -> properties.add(param.name(), param.schema()));
        params.stream().filter(Param::needed).map(Param::name).forEach(required::add);
        JsonObject schema = new JsonObject();
        schema.addProperty("type", "object");
        schema.add("properties", properties);
        if (!required.isEmpty()) {
            schema.add("required", required);
        }
        schema.addProperty("additionalProperties", false);
        return schema;
    }

    /** Checks every argument before anything is done, so that a misspelt one is never silently ignored. */
    public Object run(Call call) {
        List<String> names = params.stream().map(Param::name).toList();
        for (String key : call.arguments().keySet()) {
            if (!names.contains(key) && !call.arguments().get(key).isJsonNull()) {
                throw new BadInputException(name + " has no parameter " + key + "." + Names.suggestion(key, names)
                        + (names.isEmpty() ? " It takes none." : " It takes " + Names.list(names, "and") + "."));
            }
        }
        params.forEach(param -> param.in(call.arguments()));
        return action.apply(call);
    }
}
