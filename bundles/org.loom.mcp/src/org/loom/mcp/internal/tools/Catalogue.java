package org.loom.mcp.internal.tools;

import java.util.List;
import java.util.stream.Stream;

import org.loom.mcp.internal.Tool;

/** Every tool, in the order that a client lists them. */
public final class Catalogue {
    private Catalogue() {
    }

    public static List<Tool> all() {
        List<Tool> tools = Stream.of(ProjectTools.all(), SourceTools.all(), ReadingTools.all(), CausalTools.all(),
                ScoreTools.all(), SceneTools.all(), ModelTools.all(), ProseTools.all(), ResearchTools.all(),
                VersionTools.all()).flatMap(List::stream).toList();
        return Stream.concat(tools.stream(), Dispatchers.over(tools).stream()).toList();
    }
}
