package org.loom.api.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.loom.api.World;
import org.loom.api.operations.Causes;
import org.loom.causal.calculus.Witness;
import org.loom.history.Notes;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** Why an event happens, or why a possible one does not. */
public record WhyQuestion(String event) implements Question {
    @Override
    public Answer ask(World world) {
        Story story = world.story();
        Causes.Why why = Causes.of(world, event, List.of(), null);
        String title = "Why " + (why.occurs() ? "does " : "does not ") + Phrases.event(why.event(), story) + " happen?";
        Map<Boolean, List<Witness>> plain = why.witnesses().stream().collect(
                Collectors.partitioningBy(witness -> witness.changed().size() == 1 && witness.held().isEmpty()));
        Sheet sheet = Sheet.titled(title)
                .saying(why.witnesses().isEmpty() && why.complete()
                        ? "No event is a cause of that: it would come out the same however the others went." : "")
                .with("It hangs on each of these, the latest first", plain.getOrDefault(true, List.of()).stream()
                        .map(witness -> story.event(witness.cause().get(0)))
                        .map(cause -> Line.naming(story, cause.id(), cause.possible() ? "does not happen" : "")))
                .with("Causes that something else could stand in for", plain.getOrDefault(false, List.of()).stream()
                        .map(witness -> Line.of(witness.sentence(), "", witness.cause().get(0))))
                .with("The state of things just then", why.circumstances().stream().map(Line::of))
                .with("Notes", why.notes().stream().map(Line::of))
                .saying(why.complete() ? "" : "The search was cut short. Each cause is exact, but there may be more.");
        return new Answer(sheet, Optional.empty(), Notes.of("why", "").withQuery(title), List.of());
    }
}
