package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.ADDS;
import static org.loom.mcp.internal.Tool.Impact.READS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.ModelSetup;
import org.loom.api.operations.Research;
import org.loom.llm.Models;
import org.loom.llm.Settings;
import org.loom.llm.WebSearch;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;

/** Tools for notes from the web, which are kept beside a world and never in it. */
final class ResearchTools {
    private static final String TAVILY = "tavily";
    private static final Param<String> TOPIC = Param.text("topic", "What to look up.");
    private static final Param<String> PROVIDER = Param.word("provider", "The search service.", List.of(TAVILY));
    private static final Param<Integer> MOST = Param.count("max_results", "Pages to read. Default 5.", 1, 20);
    private static final Param<String> FACT = Param.text("fact_id", "From list_world_facts.");
    private static final Param<List<String>> TOPICS = Param.texts("research_topics", "The whole new list.");

    /** @param modelProvider null if no language model is set */
    private record Status(boolean enabled, String provider, @Nullable String modelProvider) {
    }

    private ResearchTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(ADDS, "research_topic", """
                        Searches the web and keeps a note beside the world. Briefs show such notes as background that
                        is not authoritative. The world does not change.""").callingOut()
                        .taking(TOPIC.required(), PROVIDER, MOST).taking(Call.PROJECT)
                        .doing(call -> of(call).lookUp(call.get(TOPIC), call.get(MOST, Research.USUAL_RESULTS),
                                new WebSearch(Settings.current(), call.monitor()), Models.open(call.monitor()))),
                Tool.of(READS, "list_world_facts", "Lists a project's research notes. Their text is from the web.")
                        .taking(Call.MAX_CHARS).taking(Call.PROJECT)
                        .doing(call -> Results.named("facts", of(call).facts())),
                Tool.of(REPLACES, "delete_world_fact", "Deletes a research note for good.").taking(FACT.required())
                        .taking(Call.PROJECT).doing(call -> Results.named("deleted", of(call).forget(call.get(FACT)))),
                Tool.of(READS, "get_project_settings", "Gives a project's research topics.").taking(Call.PROJECT)
                        .doing(ResearchTools::topics),
                Tool.of(REPLACES, "set_project_settings", "Replaces a project's research topics. It looks nothing up.")
                        .taking(TOPICS.required()).taking(Call.PROJECT).doing(call -> {
                            of(call).setTopics(call.get(TOPICS));
                            return topics(call);
                        }),
                Tool.of(READS, "get_research_status", "Says whether web search and a language model are set up.")
                        .doing(call -> {
                            ModelSetup.Setup setup = ModelSetup.of(Settings.current());
                            return new Status(setup.research(), TAVILY, setup.provider());
                        }));
    }

    private static Research of(Call call) {
        return Research.of(call.project().root());
    }

    private static Object topics(Call call) {
        return Results.named(TOPICS.name(), of(call).topics());
    }
}
