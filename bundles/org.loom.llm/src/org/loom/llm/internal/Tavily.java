package org.loom.llm.internal;

import java.util.List;
import java.util.Map;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.loom.llm.ModelException;
import org.loom.llm.Monitor;
import org.loom.llm.Settings;
import org.loom.llm.WebSearch;

/** The protocol of Tavily's search. */
public final class Tavily {
    private static final String ADDRESS = "https://api.tavily.com";

    private Tavily() {
    }

    public static List<WebSearch.Hit> search(Settings settings, Monitor monitor, String topic, int most) {
        String key = settings.secret(Settings.SEARCH_KEY).orElseThrow(() -> new ModelException(
                ModelException.Kind.NOT_SET, "Research needs a Tavily key, and none is set, so nothing was sent. Set "
                        + Settings.SEARCH_KEY + ". In the workbench, use Preferences > Language Models."));
        String address = settings.address(Settings.SEARCH_URL, ADDRESS);
        JsonObject query = new JsonObject();
        query.addProperty("query", topic);
        query.addProperty("max_results", most);
        query.addProperty("search_depth", "basic");
        Http http = new Http(settings.seconds(Settings.Limit.TIMEOUT), key, monitor);
        return new Server(address, settings, monitor).call(() -> hits(
                http.post(address + "/search", Map.of("Authorization", "Bearer " + key), query.toString()))).stream()
                .limit(most).toList();
    }

    private static List<WebSearch.Hit> hits(String body) {
        try {
            if (JsonParser.parseString(body) instanceof JsonObject reply
                    && reply.get("results") instanceof JsonArray results) {
                return results.asList().stream().filter(JsonElement::isJsonObject).map(JsonElement::getAsJsonObject)
                        .map(hit -> new WebSearch.Hit(text(hit, "title"), text(hit, "url"), text(hit, "content")))
                        .filter(hit -> !hit.content().isBlank() && hit.url().matches("(?i)https?://\\S+")).toList();
            }
            throw new Fault("sent no list of results");
        } catch (JsonParseException notJson) {
            throw new Fault("sent something that is not JSON");
        }
    }

    private static String text(JsonObject hit, String key) {
        return hit.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }
}
