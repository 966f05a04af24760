package org.loom.json.internal.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/** Lets Gson read the tokens, and follows it through the text, because Gson does not tell where a token stands. */
public final class TreeParser {
    /** How deep lists and objects may stand in each other. A world needs 8. */
    private static final int MAX_DEPTH = 100;

    private final Source source;
    private final String text;
    private final JsonReader reader;
    private final Consumer<Finding> findings;
    private final Map<String, String> keys = new HashMap<>();
    private int at;

    private TreeParser(Source source, Consumer<Finding> findings) {
        this.source = source;
        this.findings = findings;
        text = Typography.straighten(source.text());
        reader = new JsonReader(new StringReader(text));
    }

    /** The tree, or nothing if the text is not JSON. Then there is a finding that says why. */
    public static Optional<Value> parse(Source source, Consumer<Finding> findings) {
        TreeParser parser = new TreeParser(source, findings);
        try {
            Value root = parser.value(1);
            // Gson objects here to anything that follows the first value.
            parser.reader.peek();
            return Optional.of(root);
        } catch (TooDeep deep) {
            findings.accept(Finding.error("too-deep", deep.getMessage(), new Origin(source, parser.at, 1)));
        } catch (IOException malformed) {
            findings.accept(new Diagnosis(source, parser.text, parser.at).finding());
        }
        return Optional.empty();
    }

    private Value value(int depth) throws IOException {
        JsonToken kind = reader.peek();
        int start = skipSeparators();
        if (depth > MAX_DEPTH) {
            throw new TooDeep();
        }
        if (kind == JsonToken.BEGIN_OBJECT) {
            return object(start, depth);
        } else if (kind == JsonToken.BEGIN_ARRAY) {
            return array(start, depth);
        }
        String scalar = scalar(kind);
        skipToken();
        return new Value(kind, scalar, Map.of(), List.of(), start, at);
    }

    private String scalar(JsonToken kind) throws IOException {
        if (kind == JsonToken.NULL) {
            reader.nextNull();
            return "null";
        }
        return kind == JsonToken.BOOLEAN ? String.valueOf(reader.nextBoolean()) : reader.nextString();
    }

    private Value object(int start, int depth) throws IOException {
        Map<String, Value> members = new LinkedHashMap<>();
        reader.beginObject();
        at++;
        while (reader.hasNext()) {
            int keyStart = skipSeparators();
            String key = keys.computeIfAbsent(reader.nextName(), name -> name);
            skipToken();
            Origin origin = new Origin(source, keyStart, at - keyStart);
            Value first = members.putIfAbsent(key, value(depth + 1));
            if (first != null) {
                // At the second level, the keys of objects are ids.
                findings.accept(Finding.error(depth == 2 && first.is(JsonToken.BEGIN_OBJECT) ? "duplicate-id"
                        : "duplicate-key", Names.string(key) + " stands twice in this object; the first is on line "
                        + source.line(first.start()) + ". Remove or rename one.", origin));
            }
        }
        reader.endObject();
        at = skipSeparators() + 1;
        return new Value(JsonToken.BEGIN_OBJECT, "", members, List.of(), start, at);
    }

    private Value array(int start, int depth) throws IOException {
        List<Value> items = new ArrayList<>();
        reader.beginArray();
        at++;
        while (reader.hasNext()) {
            items.add(value(depth + 1));
        }
        reader.endArray();
        at = skipSeparators() + 1;
        return new Value(JsonToken.BEGIN_ARRAY, "", Map.of(), items, start, at);
    }

    private int skipSeparators() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',' || text.charAt(at) == ':')) {
            at++;
        }
        return at;
    }

    private void skipToken() throws IOException {
        if (text.charAt(at) == '"') {
            int end = Typography.endOfString(text, at);
            if (end < 0) {
                throw new IOException("A string runs over the end of its line");
            }
            at = end;
        } else {
            while (at < text.length() && text.charAt(at) > ' ' && ",:[]{}".indexOf(text.charAt(at)) < 0) {
                at++;
            }
        }
    }

    private static final class TooDeep extends IOException {
        private static final long serialVersionUID = 1L;

        TooDeep() {
            super("Lists and objects stand more than " + MAX_DEPTH + " deep in each other here, which is the limit.");
        }
    }
}
