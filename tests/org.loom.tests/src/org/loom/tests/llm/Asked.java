package org.loom.tests.llm;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** One request that the scripted server got. */
public record Asked(String path, Map<String, String> headers, JsonObject body) {
    private static final Pattern TASK = Pattern.compile("^Task: (\\S+)");

    public boolean anthropic() {
        return path.endsWith("/messages");
    }

    /** The name of the prompt, or "search" for a search. */
    public String task() {
        Matcher task = TASK.matcher(system());
        return task.find() ? task.group(1) : "search";
    }

    public String model() {
        return body.get("model").getAsString();
    }

    public String system() {
        return body.has("system") ? text(body.get("system")) : messages("system");
    }

    /** Every user message: the data, and any complaint about an earlier reply. */
    public String user() {
        return messages("user");
    }

    /** The piece of data of this name, or "". */
    public String data(String name) {
        Matcher fence = Pattern.compile("^<<<" + name + " (\\w+)\n(.*?)\n\\1>>>$", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(user());
        return fence.find() ? fence.group(2) : "";
    }

    private String messages(String role) {
        return !body.has("messages") ? "" : body.getAsJsonArray("messages").asList().stream()
                .map(JsonElement::getAsJsonObject).filter(message -> message.get("role").getAsString().equals(role))
                .map(message -> text(message.get("content"))).collect(Collectors.joining("\n"));
    }

    private static String text(JsonElement content) {
        return content.isJsonPrimitive() ? content.getAsString() : content.getAsJsonArray().asList().stream()
                .map(part -> part.getAsJsonObject().get("text").getAsString()).collect(Collectors.joining("\n"));
    }
}
