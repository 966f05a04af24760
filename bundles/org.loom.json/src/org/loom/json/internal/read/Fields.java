package org.loom.json.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonToken;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Meta;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;
import org.loom.json.internal.syntax.Value;
import org.loom.model.Branch;

/** The keys of one JSON object. Those that nobody asks for become the fact's extra, so ask for that last. */
final class Fields {
    private final Context context;
    private final Shape shape;
    private final Value object;
    private final Set<String> taken = new HashSet<>();
    private boolean bare;

    Fields(Context context, Shape shape, Value object) {
        this.context = context;
        this.shape = shape;
        this.object = object;
    }

    Context context() {
        return context;
    }

    Field optional(String key) {
        taken.add(key);
        return peek(key);
    }

    /** Reads a key and leaves it in the extra. */
    Field peek(String key) {
        return new Field(context, '"' + key + '"', object.members().get(key));
    }

    /** A key without which the fact means nothing. */
    Field required(String key) {
        Field field = optional(key);
        if (!field.present()) {
            fail("missing-key", lacks(key));
        }
        return field;
    }

    /** A key that the format requires, and that has a harmless default. */
    Field expected(String key) {
        Field field = optional(key);
        if (!field.present()) {
            warn("missing-key", lacks(key) + " The default is used.");
        }
        return field;
    }

    /** An id that may be null. An empty one means the same, and is kept as it is. */
    @Nullable String id(String key) {
        Optional<String> id = optional(key).name();
        if (id.filter(String::isEmpty).isPresent()) {
            keep(key);
            return null;
        }
        return id.orElse(null);
    }

    /** Puts a key that was read back into the extra, because the fact cannot hold its exact value. */
    void keep(String key) {
        taken.remove(key);
    }

    /** Notes whether the id lacks its prefix, so that export does not change it. */
    String named(String id, NodeKind family) {
        bare = !id.startsWith(family.prefix());
        return id;
    }

    void warn(String code, String message) {
        context.warning(code, message, object);
    }

    void fail(String code, String message) {
        context.error(code, message, object);
    }

    Origin origin() {
        return context.origin(object);
    }

    Meta meta() {
        return meta(Branch.FACTUAL);
    }

    /** Edges may name a branch freely. Such a name counts as factual, and is kept. */
    Meta meta(Branch unstated) {
        Optional<String> tag = optional("world_id").text();
        Branch branch = tag.isEmpty() ? unstated : Branch.get(tag.get());
        if (branch == null) {
            keep("world_id");
        }
        return new Meta(branch == null ? Branch.FACTUAL : branch, extra(), origin());
    }

    String extra() {
        JsonObject extra = new JsonObject();
        object.members().forEach((key, value) -> {
            if (!taken.contains(key)) {
                JsonElement element = value.element();
                if (!context.later() || !shape.isLaterDefault(key, element)) {
                    extra.add(key, element);
                }
            }
        });
        if (bare) {
            extra.addProperty(Keys.BARE_ID, true);
        }
        return extra.isEmpty() ? "" : extra.toString();
    }

    private String lacks(String key) {
        Value value = object.members().get(key);
        if (value != null && value.is(JsonToken.NULL)) {
            return "This " + shape.noun() + " has null for \"" + key + "\", which needs a value.";
        }
        List<String> unread = object.members().keySet().stream().filter(other -> !taken.contains(other)
                && Math.abs(other.length() - key.length()) < 2 && other.regionMatches(true, 0, key, 0, 2)).toList();
        return "This " + shape.noun() + " has no \"" + key + "\"." + Names.nearest(key, unread).stream().findFirst()
                .map(near -> " Is " + Names.string(near) + " a misspelling of it?").orElse("");
    }
}
