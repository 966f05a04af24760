package org.loom.api.operations;

import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.annotations.JsonAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.ScoreWords;
import org.loom.story.Story;

/**
 * The scores of a world, as front ends and scripts read them.
 *
 * @param anchors the scores of the branch if there is one, else those of canon
 * @param canon for a branch, canon's scores at the same anchors and for the same cast
 */
public record ScoreSheet(String world, ScoreAxis axis, ScoreSettings settings, List<String> cast,
        List<Anchor> anchors, @Nullable List<Anchor> canon) {
    /**
     * One row. In JSON each score is a key of the row itself.
     *
     * @param occurs false for an event that only the other of canon and branch has
     * @param explanation for each score its largest parts; empty unless asked for
     */
    @JsonAdapter(Flat.class)
    public record Anchor(ScoreTable.Row row, @Nullable String description, boolean occurs,
            Map<String, List<Reason>> explanation) {
    }

    /** A part of a score, also in words. */
    public record Reason(Score.Role role, @Nullable String event, @Nullable String character, @Nullable String trait,
            double amount, String text) {
    }

    static ScoreSheet of(String world, ScoreTable table, List<Anchor> anchors, @Nullable List<Anchor> canon) {
        return new ScoreSheet(world, table.axis(), table.settings(), table.cast(), anchors, canon);
    }

    static List<Anchor> anchors(ScoreTable table, Story story, boolean explained) {
        return table.rows().stream().map(row -> {
            Map<String, List<Reason>> explanation = new LinkedHashMap<>();
            if (explained) {
                row.scores().forEach((name, score) -> explanation.put(name,
                        score.parts().stream().map(part -> new Reason(part.role(), part.node(), part.character(),
                                part.trait(), part.amount(), ScoreWords.of(part, story))).toList()));
            }
            String event = row.event();
            return new Anchor(row, event == null ? null : story.name(event),
                    event == null || !story.event(event).possible(), explanation);
        }).toList();
    }

    /** Lifts the scores into the row, as the names of contributed ones cannot be fields of a record. */
    @NonNullByDefault({})
    static final class Flat implements JsonSerializer<Anchor> {
        @Override
        public JsonElement serialize(Anchor anchor, Type type, JsonSerializationContext context) {
            ScoreTable.Row row = anchor.row();
            JsonObject json = new JsonObject();
            json.addProperty("syuzhet", row.syuzhet());
            json.addProperty("fabula", row.fabula());
            json.addProperty("event", row.event());
            json.addProperty("description", anchor.description());
            json.addProperty("occurs", anchor.occurs());
            row.scores().forEach((name, score) -> json.add(name, context.serialize(score.value())));
            Score suspense = row.scores().get(Effect.SUSPENSE.key());
            if (suspense != null) {
                json.add("suspense_kind", suspense.dominantKind().map(context::serialize).orElse(JsonNull.INSTANCE));
                json.add("tensions", context.serialize(suspense.tensions()));
            }
            if (!anchor.explanation().isEmpty()) {
                json.add("explanation", context.serialize(anchor.explanation()));
            }
            return json;
        }
    }
}
