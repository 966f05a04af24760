package org.loom.dsl.internal.lower;

import java.util.List;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.loom.dsl.internal.load.LoadedWorld;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.facts.ExpectationFact;
import org.loom.facts.Facts;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.PassageFact;
import org.loom.facts.Source;
import org.loom.facts.StyleFact;
import org.loom.facts.WhatIfFact;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.model.Channel;
import org.loom.model.Entity;
import org.loom.model.Event;
import org.loom.model.Expectation;
import org.loom.model.Location;
import org.loom.model.Passage;
import org.loom.model.StoryObject;
import org.loom.model.Style;
import org.loom.model.WhatIf;
import org.loom.model.WorldTrait;

/** Turns the model of a world into its facts, with every default filled in. docs/language.md states the defaults. */
public final class Lowering {

    private final LoadedWorld world;
    private final Context context;

    private Lowering(LoadedWorld world) {
        this.world = world;
        context = new Context(world);
    }

    public static Reading of(LoadedWorld world) {
        Lowering lowering = new Lowering(world);
        Facts facts = lowering.facts();
        List<Source> sources = world.files().stream().map(ParsedFile::source).toList();
        if (sources.get(0).text().isBlank() && world.elements().isEmpty()) {
            lowering.context.report(Finding.warning("empty-file", "The file is empty.",
                    new Origin(sources.get(0), 0, 0)));
        }
        return new Reading(facts, Echoes.damped(lowering.context.findings()), world.whole(), sources);
    }

    private Facts facts() {
        Clock clock = new Clock(context);
        Timelines timelines = new Timelines(context, clock);
        Nodes nodes = new Nodes(context, clock, timelines);
        Axes axes = new Axes(context, clock, Edges.of(context, clock, timelines));
        return new Facts(Context.text(world.root().getTitle()), world.root().getBranch(),
                context.ranked(Location.class).map(nodes::location).toList(),
                context.ranked(StoryObject.class).map(nodes::object).toList(),
                context.ranked(Entity.class).map(nodes::entity).toList(),
                context.ranked(Event.class).map(nodes::event).toList(),
                context.ranked(WorldTrait.class).map(nodes::worldTrait).toList(),
                context.ranked(Channel.class).map(nodes::channel).toList(), axes.edges(),
                context.ranked(Passage.class).map(this::passage).toList(), axes.relationships(), style(),
                context.all(WhatIf.class).stream().map(this::whatIf).toList(),
                expectations(context.all(Expectation.class)), context.missing(), extra());
    }

    private PassageFact passage(Passage path) {
        return new PassageFact(Context.id(path.getSource()), Context.id(path.getTarget()), !path.isOneWay(),
                path.isLocked(), Context.idOrNull(path.getBarrier()), path.getOpens(),
                path.isSetCloses() ? path.getCloses() : null, context.meta(path));
    }

    private StyleFact style() {
        List<Style> styles = context.all(Style.class);
        if (styles.isEmpty()) {
            return null;
        }
        Style style = styles.get(0);
        styles.stream().skip(1).forEach(second -> context.report(Finding.error("duplicate-clause",
                "The world already has a style, at " + context.origin(style) + ". Keep one of them.",
                context.origin(second).near("style"))));
        return new StyleFact(style.getForm(), style.getMinWords(), style.getMaxWords(), style.getDensity(),
                Context.text(style.getVoice()), style.getExemplar(),
                style.isSetSourceWords() ? style.getSourceWords() : null, Context.text(style.getExtra()),
                context.origin(style));
    }

    private WhatIfFact whatIf(WhatIf test) {
        String name = Context.text(test.getName());
        return new WhatIfFact(name, test.getLabel() == null ? Names.words(name) : test.getLabel(),
                test.isSetTime() ? test.getTime() : null, test.getInterventions().stream()
                        .map(step -> new WhatIfFact.Step(Formulas.of(context, step), context.origin(step))).toList(),
                Context.ids(test.getEvidence()), expectations(test.getExpectations()), context.origin(test));
    }

    private List<ExpectationFact> expectations(List<Expectation> list) {
        return list.stream().map(expectation -> new ExpectationFact(Formulas.of(context, expectation.getCondition()),
                Context.idOrNull(expectation.getAnchor()), context.origin(expectation))).toList();
    }

    /** What all files keep. Of two files that keep one key, the first wins. */
    private String extra() {
        JsonObject all = new JsonObject();
        world.files().stream().map(file -> Context.text(file.world().getExtra())).filter(kept -> !kept.isEmpty())
                .forEach(kept -> JsonParser.parseString(kept).getAsJsonObject().asMap()
                        .forEach(all.asMap()::putIfAbsent));
        return all.isEmpty() ? "" : all.toString();
    }
}
