package org.loom.api.operations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.causal.Physics;
import org.loom.inquiry.Parsed;
import org.loom.inquiry.Query;
import org.loom.inquiry.QueryParser;
import org.loom.inquiry.Reasoned;
import org.loom.llm.Models;
import org.loom.story.Story;

/** Requests in plain language. */
public final class Queries {

    /**
     * A request, and as much of its result as can be had without writing or saving anything.
     *
     * @param answer for a question
     * @param prevented for a what-if: the events that no longer happen
     * @param command the arguments of the {@code loom} call that does the rest
     */
    public record Handled(Parsed parsed, @Nullable Reasoned answer, List<Reasoned.Cited> prevented,
            List<Reasoned.Cited> enabled, List<String> command) {
    }

    private Queries() {
    }

    /** @param forced the type, if the user has chosen it */
    public static Parsed parse(World world, String words, Optional<Query.Type> forced, Models models) {
        Story story = world.story();
        return new QueryParser(story, keys -> DoKeys.parse(story, keys)).parse(words, forced, models);
    }

    /** The what-if that an intervention or a counterfactual stands for. */
    public static Optional<WhatIfRequest> whatIf(Query query) {
        if (query instanceof Query.Intervention now) {
            return Optional.of(request(now.interventions(), List.of(), now.targetNodeIds()));
        }
        return query instanceof Query.Counterfactual past ? Optional.of(request(past.historicalInterventions(),
                past.evidenceNodeIds(), past.targetNodeIds())) : Optional.empty();
    }

    /** Parses a request; then answers it if it is a question, or runs the engine if it is a what-if. */
    public static Handled handle(World world, String words, Optional<Query.Type> forced, Models models) {
        Parsed parsed = parse(world, words, forced, models);
        boolean proof = parsed.query() instanceof Query.Interrogate;
        Optional<WhatIfResult> run = whatIf(parsed.query()).map(request -> WhatIfRun.of(world, request).result());
        return new Handled(parsed, proof || parsed.query() instanceof Query.General
                ? Asking.ask(world, words, null, proof, models) : null,
                cited(world, run.map(WhatIfResult::prevented)), cited(world, run.map(WhatIfResult::enabled)),
                command(world, parsed.query()));
    }

    private static List<Reasoned.Cited> cited(World world, Optional<List<String>> events) {
        return events.stream().flatMap(List::stream).map(world.story()::event)
                .map(event -> new Reasoned.Cited(event.id(), event.family(), event.label())).toList();
    }

    private static List<String> command(World world, Query query) {
        String file = world.reading().sources().get(0).file();
        Optional<WhatIfRequest> whatIf = whatIf(query);
        if (whatIf.isPresent()) {
            return call("whatif", file, flags("--do", whatIf.get().interventions().stream()),
                    flags("--evidence", whatIf.get().evidence().stream()));
        } else if (query instanceof Query.Observation look) {
            return call("narrate", file, flags("--focus", look.focusEntityIds().stream()),
                    flags("--scene", Stream.ofNullable(look.scene())));
        } else if (query instanceof Query.Directive aim) {
            return call("narrate", file, Stream.of("--target", aim.targetEffect() + "=" + aim.intensity()),
                    flags("--scene", Stream.ofNullable(aim.scene())));
        } else if (query instanceof Query.ManualEdit edit) {
            return call("write", file, Stream.of("PROSE.txt"), flags("--after", Stream.ofNullable(edit.after())));
        }
        return query instanceof Query.Evaluate card ? call("evaluate", file,
                flags("--cast", card.focusEntityIds().stream()), Stream.empty()) : List.of();
    }

    private static List<String> call(String command, String file, Stream<String> some, Stream<String> more) {
        return Stream.concat(Stream.of(command, file), Stream.concat(some, more)).toList();
    }

    private static Stream<String> flags(String flag, Stream<String> values) {
        return values.flatMap(value -> Stream.of(flag, value));
    }

    /** A call as a shell takes it. */
    public static String shell(List<String> command) {
        return command.stream().map(word -> word.matches("[\\p{L}\\p{N}_./=:-]+") ? word
                : "'" + word.replace("'", "'\\''") + "'").collect(Collectors.joining(" ", "loom ", ""));
    }

    private static WhatIfRequest request(List<String> keys, List<String> evidence, List<String> targets) {
        return new WhatIfRequest(null, keys, List.of(), null, evidence, Physics.DEFAULT, null,
                new WhatIfRequest.Screening(targets, false, false));
    }
}
