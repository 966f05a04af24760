package org.loom.mcp;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.nio.file.Path;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.server.McpSyncServer;
import io.modelcontextprotocol.spec.McpSchema;
import org.loom.api.projects.Folder;
import org.loom.mcp.internal.Desk;
import org.loom.mcp.internal.Lines;
import org.loom.mcp.internal.Progress;
import org.loom.mcp.internal.Resources;
import org.loom.mcp.internal.Schemas;
import org.loom.mcp.internal.Texts;
import org.loom.mcp.internal.Tool;
import org.loom.mcp.internal.tools.Catalogue;

/** The server. */
public final class LoomMcp {
    private static final Gson ARGUMENTS = new GsonBuilder().serializeNulls().serializeSpecialFloatingPointValues()
            .create();

    private final Desk desk;
    private final Lines lines;

    private LoomMcp(Folder folder, PrintWriter out) {
        desk = new Desk(folder);
        lines = new Lines(out);
    }

    /**
     * Serves one client until its input ends.
     *
     * @param readOnly whether to offer only the tools that change nothing
     * @throws BadInputException if there is no such folder
     */
    public static void serve(Path folder, boolean readOnly, String version, BufferedReader in, PrintWriter out) {
        new LoomMcp(Folder.of(folder), out).serve(readOnly, version, in);
    }

    private void serve(boolean readOnly, String version, BufferedReader in) {
        Resources resources = new Resources(desk);
        McpSyncServer server = McpServer.sync(lines).jsonMapper(lines.mapper())
                .serverInfo(McpSchema.Implementation.builder("loom", version).title("Loom Workbench").build())
                .instructions(Texts.of("instructions.md"))
                .capabilities(McpSchema.ServerCapabilities.builder().tools(false).resources(false, false).build())
                // Each tool checks its own arguments, in words that say what to do, and on the transport's thread.
                .jsonSchemaValidator(Schemas.validator()).validateToolInputs(false).immediateExecution(true)
                .tools(Catalogue.all().stream().filter(tool -> !readOnly || tool.impact() == Tool.Impact.READS)
                        .map(this::offer).toList())
                .resources(resources.fixed()).resourceTemplates(resources.templates()).build();
        try {
            lines.serve(in);
        } finally {
            server.close();
        }
    }

    private McpServerFeatures.SyncToolSpecification offer(Tool tool) {
        boolean reads = tool.impact() == Tool.Impact.READS;
        return new McpServerFeatures.SyncToolSpecification(
                McpSchema.Tool.builder(tool.name(), lines.mapper(), tool.schema().toString())
                        .description(tool.description()).annotations(McpSchema.ToolAnnotations.builder()
                                .readOnlyHint(reads).destructiveHint(tool.impact() == Tool.Impact.REPLACES)
                                .openWorldHint(tool.remote()).build()).build(),
                (client, request) -> result(desk.run(tool, request.arguments() == null ? new JsonObject()
                        : ARGUMENTS.toJsonTree(request.arguments()).getAsJsonObject(),
                        new Progress(client, request.progressToken(), lines.cancellation()))));
    }

    private McpSchema.CallToolResult result(Desk.Outcome outcome) {
        String json = outcome.json().toString();
        return McpSchema.CallToolResult.builder().addTextContent(json).structuredContent(lines.mapper(), json)
                .isError(outcome.failed()).build();
    }
}
