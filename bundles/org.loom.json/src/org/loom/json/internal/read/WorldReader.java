package org.loom.json.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

import com.google.gson.stream.JsonToken;
import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.Source;
import org.loom.facts.StyleFact;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.internal.form.References;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;
import org.loom.json.internal.syntax.TreeParser;
import org.loom.json.internal.syntax.Value;
import org.loom.model.Branch;
import org.loom.model.Density;
import org.loom.model.Form;

/** Reads the top level of a world. */
public final class WorldReader {
    private static final List<String> TELLTALES = List.of("events", "entities", "locations", "causal_topology");
    private static final long MIN_WORDS = 500;
    private static final long MAX_WORDS = 2000;
    private static final Facts NOTHING = new Facts("", Branch.FACTUAL, List.of(), List.of(), List.of(), List.of(),
            List.of(), List.of(), List.of(), List.of(), List.of(), null, List.of(), List.of(), List.of(), "");

    private WorldReader() {
    }

    public static Reading read(Source source, Function<String, Formula> conditions) {
        List<Finding> findings = new ArrayList<>();
        Facts facts = TreeParser.parse(source, findings::add).map(root -> {
            Context context = new Context(source, conditions, root.members().containsKey(Shape.LATER_EDITION));
            Facts read = isWorld(root, context) ? world(new Fields(context, Shape.WORLD, root)) : NOTHING;
            findings.addAll(context.findings());
            return read;
        }).orElse(NOTHING);
        return new Reading(facts, findings, findings.stream().noneMatch(Finding::isError), List.of(source));
    }

    private static boolean isWorld(Value root, Context context) {
        Value old = root.members().get("information_topology");
        if (old != null) {
            context.error("old-format", "\"information_topology\" belongs to an older format, which cannot be read. "
                    + "Restate it as \"channels\" and utterance events, and remove the key.", old);
            return false;
        } else if (TELLTALES.stream().noneMatch(root.members()::containsKey)) {
            context.error("not-a-world", "This is JSON, but not a world. A world is an object with \"locations\", "
                    + "\"objects\", \"entities\", \"events\" and \"causal_topology\"; this "
                    + (root.is(JsonToken.BEGIN_OBJECT) ? "has none of them." : "is " + root.describe() + "."), root);
            return false;
        }
        return true;
    }

    private static Facts world(Fields json) {
        Optional<StyleFact> style = json.optional("narrative_style").object(Shape.STYLE, WorldReader::style);
        Facts facts = new Facts(json.optional(Keys.TITLE).text().orElse(""),
                json.optional(Keys.BRANCH).word(Branch.VALUES).orElse(Branch.FACTUAL),
                nodes(json.expected("locations"), Shape.LOCATION, NodeReader::location),
                nodes(json.expected("objects"), Shape.OBJECT, NodeReader::object),
                nodes(json.expected("entities"), Shape.ENTITY, NodeReader::entity),
                EventReader.events(json.required("events")),
                nodes(json.optional("world_traits"), Shape.WORLD_TRAIT, NodeReader::worldTrait),
                nodes(json.optional("channels"), Shape.CHANNEL, NodeReader::channel),
                json.expected("causal_topology").objects(Shape.EDGE, LinkReader::edge),
                json.optional("spatial_topology").objects(Shape.PASSAGE, LinkReader::passage),
                json.optional("social_topology").objects(Shape.RELATIONSHIP, RelationshipReader::relationship),
                style.isPresent() ? style.get() : null,
                json.optional(Keys.WHAT_IFS).objects(Shape.WHAT_IF, TestReader::whatIf),
                TestReader.expectations(json.optional(Keys.EXPECTATIONS)), List.of(), extra(json));
        return new Facts(facts.title(), facts.branch(), facts.locations(), facts.objects(), facts.entities(),
                facts.events(), facts.worldTraits(), facts.channels(), facts.edges(), facts.passages(),
                facts.relationships(), facts.style(), facts.whatIfs(), facts.expectations(), References.dangling(facts),
                facts.extra());
    }

    private static String extra(Fields json) {
        // Research notes are kept unread. Export writes the empty list by itself.
        Value notes = json.peek("world_facts").value();
        if (notes != null && notes.is(JsonToken.BEGIN_ARRAY) && notes.items().isEmpty()) {
            json.optional("world_facts");
        }
        return json.extra();
    }

    private static <T> List<T> nodes(Field map, Shape shape, BiFunction<String, Fields, T> reader) {
        return List.copyOf(map.map((id, field) -> field.object(shape, json -> reader.apply(id, json))).values());
    }

    private static StyleFact style(Fields json) {
        return new StyleFact(json.optional("format").word(Form.VALUES).orElse(Form.UNKNOWN),
                json.optional("target_word_min").whole().orElse(MIN_WORDS),
                json.optional("target_word_max").whole().orElse(MAX_WORDS),
                json.optional("prose_density").word(Density.VALUES).orElse(Density.MODERATE),
                json.optional("voice").text().orElse(""), json.optional("style_exemplar").text().orElse(null),
                json.optional("source_word_count").whole().orElse(null), json.extra(), json.origin());
    }
}
