package org.loom.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.base.Suppliers;
import org.loom.api.operations.DoKeys;
import org.loom.api.operations.Format;
import org.loom.api.operations.Insertions;
import org.loom.api.operations.States;
import org.loom.api.operations.WhatIfResult;
import org.loom.api.operations.WhatIfResults;
import org.loom.causal.CausalEngine;
import org.loom.causal.Distributions;
import org.loom.causal.DoLines;
import org.loom.causal.Intervention;
import org.loom.causal.Sampling;
import org.loom.causal.Shadow;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.calculus.Preflight;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.BadInputException;
import org.loom.facts.Facts;
import org.loom.facts.Internal;
import org.loom.facts.Names;
import org.loom.facts.Source;
import org.loom.facts.WhatIfFact;
import org.loom.facts.check.Subject;
import org.loom.facts.io.TextFiles;
import org.loom.json.WorldJson;
import org.loom.story.Story;

/** A what-if that has been replayed. The costlier parts of its answer are worked out when they are asked for. */
public final class WhatIfRun {
    private final World world;
    private final WhatIfRequest request;
    private final Subject subject;
    private final WhatIfQuery asked;
    private final WhatIfQuery query;
    private final Supplier<Preflight> preflight = Suppliers.memoize(this::screen);
    private final Shadow shadow;

    private WhatIfRun(World world, WhatIfRequest request) {
        this.world = world;
        this.request = request;
        Insertions insertions = Insertions.into(world, request.insertions(), request.interventions());
        subject = insertions.subject();
        asked = query(request, insertions);
        Shadow whole = CausalEngine.of(subject).replay(asked);
        query = !request.screening().prune() ? asked : asked.doing(
                asked.interventions().stream().filter(given -> !preflight.get().excluded().contains(given)).toList());
        shadow = query.equals(asked) ? whole : CausalEngine.of(subject).replay(query);
    }

    /**
     * @throws BadInputException for an unknown name, a value out of range, or interventions at odds with each other
     * @throws FaultyWorldException if the world has a fault of form
     */
    public static WhatIfRun of(World world, WhatIfRequest request) {
        return new WhatIfRun(world, request);
    }

    private static WhatIfQuery query(WhatIfRequest request, Insertions insertions) {
        Story story = Story.of(insertions.subject());
        String name = request.named();
        String at = request.at();
        WhatIfQuery base = name == null ? WhatIfQuery.of() : DoLines.query(named(story, name));
        List<Intervention> all = new ArrayList<>(base.interventions());
        all.addAll(DoKeys.parse(story, insertions.keys()));
        Set<Slot> set = all.stream().map(Intervention::slot).collect(Collectors.toSet());
        insertions.implied().stream().filter(implied -> !set.contains(implied.slot())).forEach(all::add);
        List<String> evidence = Stream.concat(base.evidence().stream(),
                request.evidence().stream().map(id -> story.resolve(id).id())).toList();
        return new WhatIfQuery(all, at == null ? base.time() : Long.valueOf(States.moment(story, at).time()), evidence,
                request.physics());
    }

    private static WhatIfFact named(Story story, String name) {
        List<String> names = story.facts().whatIfs().stream().map(WhatIfFact::name).toList();
        return story.facts().whatIfs().stream().filter(whatIf -> whatIf.name().equals(name)).findFirst()
                .orElseThrow(() -> new BadInputException("This world has no what-if called " + name + "."
                        + (names.isEmpty() ? "" : " It has " + Names.list(names, "and") + ".")));
    }

    private Preflight screen() {
        Story story = Story.of(subject);
        return Preflight.run(subject, asked,
                request.screening().targets().stream().map(id -> story.resolve(id).id()).toList(),
                request.screening().confounders());
    }

    /** The query as it was replayed, with every name resolved. */
    @Internal
    public WhatIfQuery query() {
        return query;
    }

    public Shadow shadow() {
        return shadow;
    }

    /** What the three rules of the calculus say of the query. */
    @Internal
    public Preflight preflight() {
        return preflight.get();
    }

    /** The same query without its evidence, if it has any. The blend carries hindsight back, so show both. */
    public Optional<Shadow> withoutEvidence() {
        return query.evidence().isEmpty() ? Optional.empty()
                : Optional.of(CausalEngine.of(subject).replay(query.given(List.of())));
    }

    @Internal
    public Distributions distributions() {
        Sampling sampling = request.sampling();
        return sampling == null ? Distributions.NONE : CausalEngine.of(subject).sample(query, sampling);
    }

    @Internal
    public WhatIfResult result() {
        return WhatIfResults.of(this, request.screening().prune());
    }

    /** The branch as the text of a world, tagged shadow. */
    @Internal
    public String text(Format format) {
        Facts facts = shadow.world().facts();
        return format == Format.JSON ? WorldJson.write(facts) : LoomPrinter.print(facts);
    }

    /**
     * Writes the branch to a {@code .loom} or JSON file.
     *
     * @throws BadInputException if that is one of the world's own files
     */
    public void write(Path file) {
        Format format = Format.of(file.toString());
        for (Source source : world.reading().sources()) {
            try {
                if (Files.exists(file) && Files.exists(Path.of(source.file()))
                        && Files.isSameFile(file, Path.of(source.file()))) {
                    throw new BadInputException(file + " is the story itself, and a what-if never changes that. "
                            + "Name another file.");
                }
            } catch (IOException unreadable) {
                throw new BadInputException(file + " cannot be read: " + unreadable.getMessage(), unreadable);
            }
        }
        TextFiles.write(file, text(format));
    }
}
