package org.loom.mcp.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import org.loom.api.operations.Format;
import org.loom.api.projects.ProjectFiles;
import org.loom.api.reading.Inspection;
import org.loom.facts.BadInputException;
import org.loom.mcp.internal.tools.ProjectTools;
import org.loom.mcp.internal.tools.VersionTools;

/** The resources: the same answers as some tools give, at addresses that a client can attach to a conversation. */
public final class Resources {
    private static final String JSON = "application/json";
    private static final String PROJECT = "world://project/{id}";
    private static final int ID_SEGMENT = 3;
    private static final int ENTITY_SEGMENT = 5;
    private static final Param<String> ENTITY = Param.text("entity_id", "A character.");

    private final Desk desk;

    public Resources(Desk desk) {
        this.desk = desk;
    }

    public List<McpServerFeatures.SyncResourceSpecification> fixed() {
        return List.of(new McpServerFeatures.SyncResourceSpecification(
                McpSchema.Resource.builder("world://projects", "projects").description("The folder's projects.")
                        .mimeType(JSON).build(), (client, request) -> read(request.uri(), ProjectTools::list)),
                new McpServerFeatures.SyncResourceSpecification(McpSchema.Resource.builder("loom://language",
                        "language").description("How to write .loom text.").mimeType("text/markdown").build(),
                        (client, request) -> contents(request.uri(), "text/markdown", Texts.of("language.md"))));
    }

    public List<McpServerFeatures.SyncResourceTemplateSpecification> templates() {
        return List.of(template(PROJECT, "project", "A project's nodes and counts.", ProjectTools::open),
                template(PROJECT + "/world", "world", "The whole world, in the paper's JSON.",
                        call -> JsonParser.parseString(ProjectFiles.text(call.world(), Format.JSON))),
                template(PROJECT + "/entity/{entity_id}", "entity", "A character at the end of the story.",
                        call -> Inspection.of(call.world(), call.world().story().entity(call.get(ENTITY)).id(), null)),
                template(PROJECT + "/versions", "versions", "A project's tree of versions.",
                        call -> VersionTools.tree(call.project())));
    }

    private McpServerFeatures.SyncResourceTemplateSpecification template(String address, String name,
            String description, Function<Call, Object> action) {
        return new McpServerFeatures.SyncResourceTemplateSpecification(McpSchema.ResourceTemplate.builder(address, name)
                .description(description + " The id is a project_id, or a project's name.").mimeType(JSON).build(),
                (client, request) -> read(request.uri(), action));
    }

    private McpSchema.ReadResourceResult read(String uri, Function<Call, Object> action) {
        Desk.Outcome outcome = desk.read(new JsonObject(), call -> action.apply(call.with(arguments(uri))));
        if (outcome.failed()) {
            throw McpError.builder(McpSchema.ErrorCodes.RESOURCE_NOT_FOUND)
                    .message(outcome.json().get("error").getAsString()).data(Map.of("uri", uri)).build();
        }
        return contents(uri, JSON, outcome.json().toString());
    }

    private static JsonObject arguments(String uri) {
        List<String> segments = Stream.of(uri.split("/")).map(Resources::decoded).toList();
        JsonObject arguments = new JsonObject();
        if (segments.size() > ID_SEGMENT && segments.get(ID_SEGMENT).matches("[0-9]{8}")) {
            arguments.addProperty(Call.PROJECT_ID.name(), Long.valueOf(segments.get(ID_SEGMENT)));
        } else if (segments.size() > ID_SEGMENT) {
            arguments.addProperty(Call.PROJECT_NAME.name(), segments.get(ID_SEGMENT));
        }
        if (segments.size() > ENTITY_SEGMENT) {
            arguments.addProperty(ENTITY.name(), segments.get(ENTITY_SEGMENT));
        }
        return arguments;
    }

    private static String decoded(String segment) {
        try {
            return URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException wrong) {
            throw new BadInputException("In an address, a % is followed by two hexadecimal digits.", wrong);
        }
    }

    private static McpSchema.ReadResourceResult contents(String uri, String type, String text) {
        return McpSchema.ReadResourceResult
                .builder(List.of(McpSchema.TextResourceContents.builder(uri, text).mimeType(type).build())).build();
    }
}
