package org.loom.api.projects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Edits;
import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.Positions;
import org.loom.dsl.LoomFiles;
import org.loom.edit.Change;
import org.loom.edit.Edit;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.io.TextFiles;
import org.loom.history.Notes;
import org.loom.history.Saved;

/**
 * Applies a {@link WorldPatch} through the shared edit operations, so that only the lines concerned change. Renames
 * come first, and the other parts use the new names.
 */
public final class Patching {
    private static final Map<String, String> EVENT_FIELDS = Map.ofEntries(Map.entry("description", "label"),
            Map.entry("event_type", "kind"), Map.entry("fabula_time", "time"), Map.entry("syuzhet_index", "told"),
            Map.entry("actor_ids", "by"), Map.entry("target_ids", "on"), Map.entry("at_location_id", "at"),
            Map.entry("speaker_id", "from"), Map.entry("addressee_ids", "to"), Map.entry("via_channel_id", "via"),
            Map.entry("content", "says"), Map.entry("truth_value", "truth"), Map.entry("intensity", "intensity"),
            Map.entry("possible", "possible"), Map.entry("when", "when"));

    private final Path root;
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final Map<String, String> renames = new LinkedHashMap<>();
    private final List<String> done = new ArrayList<>();

    /** What was done, step by step, and the version that holds it. */
    public record Patched(List<String> changes, Saved saved) {
    }

    private Patching(Path root) {
        this.root = root;
    }

    /** @throws BadInputException if any part is refused, and then nothing is written */
    public static Patched apply(Folder folder, Project project, WorldPatch patch, String label) {
        Draft draft = new Draft(folder, project);
        boolean loom = project.format() == Format.LOOM;
        // Edits work on the language, so a JSON world goes through it and back.
        Patching patching = new Patching(loom ? project.root() : Path.of(project.root() + ".loom"));
        patching.texts.put(patching.root,
                loom ? draft.text(project.root()) : ProjectFiles.text(draft.world(), Format.LOOM));
        patching.run(patch);
        if (patching.done.isEmpty()) {
            throw new BadInputException("The patch asks for no change.");
        } else if (loom) {
            patching.texts.forEach(draft::put);
        } else {
            draft.put(project.root(), WorldFiles.text(patching.world().facts(), Format.JSON));
        }
        Positions before = patching.renames.isEmpty() ? Positions.NONE : Positions.read(project.root());
        Positions after = before;
        for (Map.Entry<String, String> rename : patching.renames.entrySet()) {
            after = after.renamed(rename.getKey(), rename.getValue());
        }
        Saved saved = draft.commit(Notes.of("patch", label.isEmpty() ? Objects.toString(patch.notes(), "") : label));
        if (!after.equals(before)) {
            TextFiles.write(Positions.fileOf(project.root()), after.text());
        }
        return new Patched(patching.done, saved);
    }

    private void run(WorldPatch patch) {
        Stream.of(all(patch.eventRenames()), all(patch.channelRenames()), all(patch.nodeRenames()))
                .forEach(renames::putAll);
        renames.forEach((name, newName) -> edit("renames", new Edit.Rename(name, Names.quoted(newName))));
        all(patch.dropCausalEdges()).forEach(this::drop);
        all(patch.dropSocialEdges()).forEach(edge -> drop("drop_social_edges",
                Connection.of(ConnectionKind.RELATIONSHIP, edge.sourceEntityId(), edge.targetEntityId())));
        all(patch.dropSpatialEdges()).forEach(edge -> drop("drop_spatial_edges",
                Connection.of(ConnectionKind.PATH, edge.sourceId(), edge.targetId())));
        Stream.of(all(patch.dropEventIds()), all(patch.dropChannelIds()), all(patch.dropNodeIds()))
                .flatMap(List::stream).forEach(id -> edit("drops", Edit.Delete.of(Target.of(id))));
        all(patch.addChannels()).forEach((id, channel) -> append("add_channels", PatchWords.channel(id, channel)));
        all(patch.updateEventFields()).forEach((id, fields) -> fields.forEach((key, value) -> set(id, key, value)));
        all(patch.updateEntityLocation()).forEach((id, place) -> edit("update_entity_location",
                new Edit.SetField(Target.of(id), "at", place)));
        all(patch.addSpatialEdges()).forEach(edge -> edit("add_spatial_edges", PatchWords.spatial(edge)));
        all(patch.addSocialEdges()).forEach(edge -> edit("add_social_edges", PatchWords.social(edge)));
        all(patch.addCausalEdges()).forEach(edge -> edit("add_causal_edges", PatchWords.causal(edge)));
        all(patch.addStateTimelineEntries()).forEach((id, changes) -> changes
                .forEach(change -> append("add_state_timeline_entries", PatchWords.snapshot(id, change))));
    }

    private void set(String event, String key, JsonElement value) {
        String field = EVENT_FIELDS.get(key);
        if (field == null) {
            throw new BadInputException("update_event_fields: an event has no field " + key + ". It has "
                    + Names.list(EVENT_FIELDS.keySet().stream().sorted().toList(), "and") + ".");
        }
        String text = value instanceof JsonArray list
                ? list.asList().stream().map(id -> Names.quoted(id.getAsString())).collect(Collectors.joining(", "))
                : value.isJsonNull() ? "" : value.getAsString();
        edit("update_event_fields", new Edit.SetField(Target.of(event), field, text));
    }

    /** Every edge between the two, or every one of the given type. */
    private void drop(WorldPatch.Causal edge) {
        List<ConnectionKind> kinds = world().facts().edges().stream()
                .filter(each -> each.source().equals(edge.sourceId()) && each.target().equals(edge.targetId()))
                .map(each -> ConnectionKind.of(each.modality()))
                .filter(kind -> PatchWords.kind(edge).orElse(kind) == kind).toList();
        if (kinds.isEmpty()) {
            throw new BadInputException("drop_causal_edges: there is no such edge from " + edge.sourceId() + " to "
                    + edge.targetId() + ". Nothing was changed.");
        }
        kinds.forEach(kind -> drop("drop_causal_edges", Connection.of(kind, edge.sourceId(), edge.targetId())));
    }

    private void drop(String part, Connection connection) {
        edit(part, Edit.Delete.of(Target.of(connection)));
    }

    private void edit(String part, Edit edit) {
        try {
            Change change = Edits.open(root, texts).plan(edit);
            texts.putAll(change.texts());
            done.add(change.label());
        } catch (BadInputException refused) {
            throw new BadInputException(part + ": " + refused.getMessage() + " Nothing was changed.", refused);
        }
    }

    private void append(String part, String declaration) {
        Set<String> known = faults().collect(Collectors.toSet());
        texts.merge(root, declaration + "\n", (text, line) -> text + (text.endsWith("\n") ? "" : "\n") + line);
        faults().filter(fault -> !known.contains(fault)).findFirst().ifPresent(fault -> {
            throw new BadInputException(part + ": " + fault + " Nothing was changed.");
        });
        done.add("Add " + declaration);
    }

    private Stream<String> faults() {
        return world().check(Set.of(Check.Stage.FORM)).stream().filter(Finding::isError).map(Finding::message);
    }

    private World world() {
        return World.of(LoomFiles.read(root.toString(), Objects.toString(texts.get(root)),
                file -> Optional.ofNullable(texts.get(file))));
    }

    static <T> List<T> all(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    static <V> Map<String, V> all(@Nullable Map<String, V> map) {
        return map == null ? Map.of() : map;
    }
}
