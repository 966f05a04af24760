package org.loom.json.internal.write;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.loom.facts.ExpectationFact;
import org.loom.facts.Facts;
import org.loom.facts.NodeFact;
import org.loom.facts.StyleFact;
import org.loom.facts.WhatIfFact;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;
import org.loom.model.Branch;

/** Writes the top level of a world. */
public final class WorldWriter {
    private static final Gson GSON = new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping()
            .create();

    /** Half a surrogate pair has no encoding in a file, but JSON has an escape for it. */
    private static final Pattern HALF_PAIR = Pattern.compile("\\p{Cs}");

    private final Export export;

    private WorldWriter(Facts facts) {
        export = new Export(new Ids(facts), Entry.parse(facts.extra()).has(Shape.LATER_EDITION));
    }

    public static String write(Facts facts) {
        return HALF_PAIR.matcher(GSON.toJson(new WorldWriter(facts).world(facts)))
                .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0))) + "\n";
    }

    private JsonObject world(Facts facts) {
        NodeWriter nodes = new NodeWriter(export);
        LinkWriter links = new LinkWriter(export, new AxisPlan(facts));
        StyleFact style = facts.style();
        return export.entry(Shape.WORLD).when(!facts.title().isEmpty(), more -> more.text(Keys.TITLE, facts.title()))
                .when(facts.branch() != Branch.FACTUAL, more -> more.word(Keys.BRANCH, facts.branch()))
                .value("locations", byId(facts.locations(), nodes::location))
                .value("objects", byId(facts.objects(), nodes::object))
                .value("entities", byId(facts.entities(), nodes::entity))
                .list("events", facts.events(), new EventWriter(export, facts.events())::next)
                .value("world_traits", byId(facts.worldTraits(), nodes::worldTrait))
                .value("channels", byId(facts.channels(), nodes::channel))
                .list("causal_topology", facts.edges(), links::edge)
                .list("spatial_topology", facts.passages(), links::passage)
                .list("social_topology", facts.relationships(), links::relationship)
                .value("narrative_style", style == null ? null : style(style)).value("world_facts", new JsonArray())
                .when(!facts.whatIfs().isEmpty(), more -> more.list(Keys.WHAT_IFS, facts.whatIfs(), this::whatIf))
                .when(!facts.expectations().isEmpty(),
                        more -> more.list(Keys.EXPECTATIONS, facts.expectations(), this::expectation))
                .done(facts.extra());
    }

    private <T extends NodeFact> JsonObject byId(List<T> nodes, Function<T, JsonObject> writer) {
        JsonObject map = new JsonObject();
        nodes.forEach(node -> map.add(export.ids().of(node), writer.apply(node)));
        return map;
    }

    private JsonObject style(StyleFact style) {
        return export.entry(Shape.STYLE).word("format", style.form()).number("target_word_min", style.minWords())
                .number("target_word_max", style.maxWords()).word("prose_density", style.density())
                .text("voice", style.voice()).text("style_exemplar", style.exemplar())
                .number("source_word_count", style.sourceWords()).done(style.extra());
    }

    private JsonObject whatIf(WhatIfFact whatIf) {
        return export.entry(Shape.WHAT_IF).text("name", whatIf.name()).text("label", whatIf.label())
                .number("fabula_time", whatIf.time())
                .list("do", whatIf.interventions(), step -> new JsonPrimitive(export.text(step.formula())))
                .ids("evidence", whatIf.evidence()).list("expect", whatIf.expectations(), this::expectation).done("");
    }

    private JsonObject expectation(ExpectationFact expectation) {
        return export.entry(Shape.EXPECTATION).text("that", export.text(expectation.formula()))
                .id("at", expectation.anchor()).done("");
    }
}
