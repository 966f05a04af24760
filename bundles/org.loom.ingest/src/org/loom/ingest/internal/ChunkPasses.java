package org.loom.ingest.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.ingest.Citation;
import org.loom.ingest.Ingestion;
import org.loom.ingest.Repair;
import org.loom.ingest.internal.draft.Draft;
import org.loom.ingest.internal.replies.Consequences;
import org.loom.ingest.internal.replies.Mechanics;
import org.loom.ingest.internal.replies.Scaffold;
import org.loom.ingest.internal.replies.Society;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Role;

/**
 * Reads every chunk twice, side by side: first the scaffolds, which name the events, and then the three specialists,
 * who can so link an event to causes in any earlier chunk.
 */
public record ChunkPasses(Models models, Draft draft) {
    private static final int OVERLAP = 300;

    public void run() {
        List<Chunk> chunks = draft.prose().chunks(draft.options().chunkSize());
        Briefing briefing = new Briefing(draft);
        Prompt scaffold = Briefing.prompt("scaffold").with("register", briefing.register())
                .with("known-events", briefing.knownEvents());
        List<Scaffold> scaffolds = each("Finding events", chunks.size(), i -> models.structured(Role.EXTRACTION,
                scaffold.with("preceding", i == 0 ? "" : tail(chunks.get(i - 1).text()))
                        .with("passage", chunks.get(i).text()), Scaffold.class));
        scaffolds.forEach(reply -> reply.newcomers().forEach(
                node -> draft.register().declare(node.kind().nodeKind(), node.name(), node.description())));

        String register = briefing.register();
        List<String> earlier = new ArrayList<>(briefing.worldEvents(true));
        List<Supplier<Draft.Scene>> specialists = new ArrayList<>();
        for (int i = 0; i < chunks.size(); i++) {
            Chunk chunk = chunks.get(i);
            List<Draft.Told> events = declare(chunk, scaffolds.get(i));
            List<String> lines = events.stream().map(event -> event.id() + ": " + event.citation().label()).toList();
            List<Prompt.Data> data = Briefing.prompt("physics").with("register", register)
                    .with("earlier-events", Briefing.recent(earlier)).with("scaffold", scaffolds.get(i).answers())
                    .with("events", String.join("\n", lines)).with("passage", chunk.text()).data();
            specialists.add(() -> consult(chunk, events, data));
            earlier.addAll(lines);
        }
        draft.scenes().addAll(each("Finding causes and consequences", chunks.size(), i -> specialists.get(i).get()));
    }

    private List<Draft.Told> declare(Chunk chunk, Scaffold scaffold) {
        QuoteFinder quotes = new QuoteFinder(draft.prose().source(), chunk);
        List<Draft.Told> events = new ArrayList<>();
        Set<Scaffold.Beat> seen = new HashSet<>();
        for (Scaffold.Beat beat : scaffold.events()) {
            Optional<EventFact> known = draft.base().flatMap(world -> beat.retells()
                    .flatMap(name -> draft.register().exact(name, List.of(NodeKind.EVENT)))
                    .filter(node -> !node.isNew()).map(node -> world.event(node.id())))
                    .filter(event -> !event.possible());
            if (known.isPresent()) {
                draft.retold().add(quotes.cite(known.get().id(), known.get().label(), beat.quote()));
            } else if (seen.add(beat)) {
                String id = draft.register().declare(NodeKind.EVENT, beat.name(), "").id();
                Citation citation = quotes.cite(id, Prose.flat(beat.label()), beat.quote());
                events.add(new Draft.Told(beat.kind(), citation));
                if (citation.quote().isEmpty()) {
                    draft.repairs().add(new Repair(Repair.By.RULE, "The quote for " + id + " is not in the prose, so "
                            + "it points to all of lines " + citation.lines() + ". Check that it happens there."));
                }
            }
        }
        return events;
    }

    private Draft.Scene consult(Chunk chunk, List<Draft.Told> events, List<Prompt.Data> data) {
        if (events.isEmpty()) {
            return new Draft.Scene(chunk, events, new Mechanics(List.of(), List.of()),
                    new Society(List.of(), List.of(), List.of()), new Consequences(List.of()));
        }
        List<Record> replies = models.all(List.of(ask("physics", data, Mechanics.class),
                ask("social", data, Society.class), ask("consequences", data, Consequences.class)));
        return new Draft.Scene(chunk, events, (Mechanics) replies.get(0), (Society) replies.get(1),
                (Consequences) replies.get(2));
    }

    private Supplier<Record> ask(String task, List<Prompt.Data> data, Class<? extends Record> type) {
        return () -> models.structured(Role.EXTRACTION, new Prompt(Ingestion.class, "ingest-" + task, data), type);
    }

    private <T> List<T> each(String stage, int count, IntFunction<T> task) {
        AtomicInteger done = new AtomicInteger();
        return models.all(IntStream.range(0, count).<Supplier<T>>mapToObj(i -> () -> {
            T result = task.apply(i);
            synchronized (done) {
                models.monitor().progress(stage, done.incrementAndGet(), count);
            }
            return result;
        }).toList());
    }

    private static String tail(String text) {
        return text.length() <= OVERLAP ? text : text.substring(text.indexOf(' ', text.length() - OVERLAP) < 0
                ? text.offsetByCodePoints(text.length() - OVERLAP, 1) : text.indexOf(' ', text.length() - OVERLAP) + 1);
    }
}
