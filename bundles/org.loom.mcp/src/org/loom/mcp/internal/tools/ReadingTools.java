package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.READS;

import java.util.EnumSet;
import java.util.List;

import org.loom.api.operations.Observations;
import org.loom.api.operations.WhoKnows;
import org.loom.api.reading.CausalTrace;
import org.loom.api.reading.Channels;
import org.loom.api.reading.Inspection;
import org.loom.api.reading.Relationship;
import org.loom.api.reading.Search;
import org.loom.api.reading.SecretTable;
import org.loom.api.reading.Viewpoint;
import org.loom.facts.BadInputException;
import org.loom.facts.ChannelFact;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;

/** Tools that look at canon. */
final class ReadingTools {
    static final Param<String> AT = Param.point("at_time",
            "A fabula time, or an event's id (just after it). Default: the end.");
    static final Param<String> POV = Param.text("pov_entity_id", "Show only what this character can know.");
    static final Param<List<String>> FOCUS = Param.texts("focus_entity_ids", "The characters to centre on.");

    private static final Param<String> NODE = Param.text("node_id", "Any node's id.");
    private static final Param<String> QUERY = Param.text("query", "Words of a name or a description.");
    private static final Param<Search.Type> TYPE = Param.choice("node_type", "Default: all.",
            EnumSet.allOf(Search.Type.class));
    private static final Param<String> ENTITY = Param.text("entity_id", "Only those of this character.");
    private static final Param<String> MEDIUM = Param.text("medium", "Only those of this medium.");
    private static final Param<String> CHANNEL = Param.text("channel_id", "From list_channels.");
    private static final Param<Integer> LIMIT = Param.count("limit", "The most rows. Default 100.", 1,
            Integer.MAX_VALUE);
    private static final Param<Double> THRESHOLD = Param.fraction("threshold", "Default 0.3.");
    private static final Param<CausalTrace.Direction> DIRECTION = Param.choice("direction", "Default both.",
            EnumSet.allOf(CausalTrace.Direction.class));
    private static final Param<Integer> DEPTH = Param.count("depth", "Links to follow. Default 3.", 1,
            Integer.MAX_VALUE);
    private static final Param<Boolean> FLOW = Param.flag("include_information_flow", "Default true.");
    private static final Param<String> KNOWER = Param.text("entity_id",
            "A character, or \"reader\". Default: a table of all characters and secrets.");
    private static final Param<String> TOPIC = Param.text("event_id", "Default: all that they know.");
    private static final Param<Integer> HOPS = Param.count("hops", "How far from the focus. Default 1.", 0, 100);
    private static final int HITS = 20;
    private static final int ROWS = 100;

    private ReadingTools() {
    }

    static List<Tool> all() {
        return List.of(
                reading("inspect", """
                        Gives one node in full, with its file and line, causes and effects. For a character: status,
                        place, traits, beliefs and relationships at a time.""", NODE.required(), AT, POV)
                        .doing(call -> call.find(POV).isEmpty()
                                ? Inspection.of(call.world(), call.get(NODE), call.orNull(AT))
                                : Viewpoint.of(call.world(), call.get(NODE), call.orNull(AT), call.get(POV))),
                reading("search", "Finds ids by roughly matching names, descriptions and speech. The best 20.",
                        QUERY.required(), TYPE).doing(call -> first("results", HITS,
                                Search.of(call.world(), call.get(QUERY), call.orNull(TYPE)))),
                reading("get_relationships", "Gives affinity, fear and power between characters, in each direction.",
                        ENTITY, AT).doing(call -> Results.named("relationships",
                                Relationship.of(call.world(), call.orNull(ENTITY), call.orNull(AT)))),
                reading("list_channels", "Lists the standing lines of communication, with their participants.", ENTITY,
                        MEDIUM).doing(call -> Results.named("channels",
                                Channels.of(call.world(), call.orNull(ENTITY), call.orNull(MEDIUM)))),
                reading("get_channel_history", "Gives what is said over a channel, earliest first.", CHANNEL.required(),
                        LIMIT).doing(call -> first("utterances", call.get(LIMIT, ROWS),
                                Channels.history(call.world(), call.get(CHANNEL)))),
                reading("who_can_hear", "Splits a channel's participants by whether they understand it.",
                        CHANNEL.required(), THRESHOLD).doing(call -> Channels.hearing(call.world(), call.get(CHANNEL),
                                call.get(THRESHOLD, ChannelFact.UNDERSTOOD))),
                reading("trace_causality", """
                        Follows the written causal links around a node, nearest first. For what really made an event
                        happen, use why.""", NODE.required(), DIRECTION, DEPTH, FLOW)
                        .doing(call -> CausalTrace.of(call.world(), call.get(NODE),
                                call.get(DIRECTION, CausalTrace.Direction.BOTH), call.get(DEPTH, 3),
                                call.get(FLOW, true))),
                reading("knows", """
                        Says whether a character, or the reader, knows of an event, how they learned it, and who is
                        deceived. For the reader, a number in at_time is a telling index.""", KNOWER, TOPIC, AT, LIMIT)
                        .doing(ReadingTools::knows),
                reading("observe", "Gives the graph around some characters at one time, or the whole world then.",
                        FOCUS, AT, HOPS).doing(call -> Observations.of(call.world(), call.all(FOCUS), call.orNull(AT),
                                call.get(HOPS, 1), null)));
    }

    /** A tool that answers from one version of a world. */
    static Tool reading(String name, String description, Param<?>... own) {
        return Tool.of(READS, name, description).taking(own).taking(Call.WORLD);
    }

    private static Object first(String key, int limit, List<?> all) {
        return Results.joined(Results.named("total", all.size()),
                Results.named(key, all.subList(0, Math.min(limit, all.size()))));
    }

    private static Object knows(Call call) {
        if (call.find(TOPIC).isPresent()) {
            return WhoKnows.ask(call.world(), call.find(KNOWER).orElseThrow(() -> new BadInputException(
                    "With event_id, give entity_id too: a character, or \"reader\".")), call.get(TOPIC),
                    call.orNull(AT));
        }
        return call.find(KNOWER).isEmpty() ? SecretTable.of(call.world(), call.orNull(AT), call.get(LIMIT, ROWS))
                : WhoKnows.summary(call.world(), call.get(KNOWER), call.orNull(AT));
    }
}
