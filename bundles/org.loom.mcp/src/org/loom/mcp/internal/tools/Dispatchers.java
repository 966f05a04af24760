package org.loom.mcp.internal.tools;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.loom.api.World;
import org.loom.api.reading.KeptKeys;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;

/** Four tools that each stand for several, for clients that were written for the Python server's short list. */
final class Dispatchers {
    private static final Param<JsonObject> PAYLOAD = Param.object("payload", "The arguments of the chosen tool.");

    private final Map<String, Tool> tools = new HashMap<>();

    private Dispatchers(List<Tool> all) {
        Stream.concat(all.stream(), Stream.of(kept("propositions", KeptKeys::propositions),
                kept("concerns", KeptKeys::concerns), kept("superseded_events", KeptKeys::supersededEvents)))
                .forEach(tool -> tools.put(tool.name(), tool));
    }

    static List<Tool> over(List<Tool> all) {
        Dispatchers to = new Dispatchers(all);
        return List.of(
                to.of("discover", "scope", "projects=list_projects branches=list_branches channels=list_channels "
                        + "world_facts=list_world_facts propositions concerns superseded_events"),
                to.of("trace", "kind", "causal=trace_causality history=get_history channel=get_channel_history"),
                to.of("author", "action", "ingest edit=write research=research_topic forget_fact=delete_world_fact"),
                to.of("manage", "action", "branch fork promote_branch update_project=update_project_tool "
                        + "delete_project delete_version reparent_version set_active_version get_active_version "
                        + "get_settings=get_project_settings set_settings=set_project_settings "
                        + "research_status=get_research_status export_prose"));
    }

    private static Tool kept(String name, Function<World, Object> value) {
        return ReadingTools.reading(name, "").doing(call -> Results.named(name, value.apply(call.world())));
    }

    /** @param routes with spaces between them, each a value of the selector, and its tool if that is named otherwise */
    private Tool of(String name, String selectorName, String routes) {
        Map<String, Tool> targets = new LinkedHashMap<>();
        for (String route : routes.split(" ")) {
            targets.put(route.replaceFirst("=.*", ""),
                    Objects.requireNonNull(tools.get(route.replaceFirst(".*=", "")), route));
        }
        Param<String> selector = Param.word(selectorName, "What to do.", List.copyOf(targets.keySet()));
        Tool tool = Tool.of(Collections.max(targets.values().stream().map(Tool::impact).toList()), name,
                "Calls one of several tools, with the payload as its arguments: " + routes.replace(" ", ", ")
                        .replace("=", " is ") + ".").taking(selector.required(), PAYLOAD).taking(Call.PROJECT)
                .doing(call -> forward(call, Objects.requireNonNull(targets.get(call.get(selector)))));
        return targets.values().stream().anyMatch(Tool::remote) ? tool.callingOut() : tool;
    }

    private static Object forward(Call call, Tool target) {
        JsonObject arguments = call.get(PAYLOAD, new JsonObject()).deepCopy();
        Call.PROJECT.stream().filter(param -> call.find(param).isPresent()).map(Param::name)
                .filter(key -> target.params().stream().anyMatch(param -> param.name().equals(key)))
                .forEach(key -> arguments.add(key, call.arguments().get(key)));
        Call inner = call.with(arguments);
        // The result is shortened by the outer call's limit.
        inner.find(Call.MAX_CHARS).ifPresent(limit -> call.arguments().addProperty(Call.MAX_CHARS.name(), limit));
        return target.run(inner);
    }
}
