package org.loom.history.internal.diff;

import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.history.Comparison;
import org.loom.model.Necessity;
import org.loom.story.Story;

/** The events and the links of one version, as far as they can be compared with those of another. */
final class Plot {
    private final Table<String> events = new Table<>();
    private final Table<String> links = new Table<>();

    Plot(Story story, Story other) {
        for (EventFact event : story.events()) {
            events.put(event.id(), Comparison.EVENT, event.possible() ? "possible" : "occurs");
            if (other.is(event.id(), NodeKind.EVENT)) {
                describe(event);
            }
        }
        // Indices shift whenever an event comes or goes, so only the order among the events of both counts.
        String previous = "the start";
        for (EventFact event : story.told()) {
            if (other.is(event.id(), NodeKind.EVENT) && !other.event(event.id()).possible()) {
                events.put(event.id(), "told after", previous);
                previous = event.id();
            }
        }
        story.facts().edges().forEach(this::link);
        story.facts().passages().forEach(path -> links.put(path.source(), "path to " + path.target(),
                (path.twoWay() ? "both ways" : "one way") + (path.locked() ? ", locked" : "")
                        + part("behind", path.barrier()) + Setting.span(path.opens(), path.closes())));
    }

    Table<String> events() {
        return events;
    }

    Table<String> links() {
        return links;
    }

    private void describe(EventFact event) {
        String id = event.id();
        EventFact.Speech speech = event.speech();
        Formula when = event.when();
        events.put(id, "label", event.label());
        events.put(id, "kind", event.kind().getLiteral());
        events.put(id, "time", String.valueOf(event.time()));
        events.put(id, "intensity", Numbers.text(event.intensity()));
        events.put(id, "by", Setting.list(event.actors()));
        events.put(id, "on", Setting.list(event.targets()));
        events.put(id, "at", event.place());
        events.put(id, "from", speech.speaker());
        events.put(id, "to", Setting.list(speech.addressees()));
        events.put(id, "via", speech.channel());
        events.put(id, "says", speech.content());
        events.put(id, "truth", Objects.toString(speech.truth(), null));
        events.put(id, "when", when == null ? null : FormulaText.of(when));
    }

    private void link(EdgeFact edge) {
        String verb = switch (edge.modality()) {
            case CHAIN_REACTION -> "causes ";
            case AFFORDANCE_GATE -> "enables ";
            case MUTATION -> "pushes ";
            case MUTATION_SOCIAL -> "shifts ";
            case AMBIENT_PROPAGATION -> "sways ";
        };
        Double delta = edge.delta();
        String strength = "force " + Numbers.text(edge.force()) + ", " + edge.evidence() + ", " + edge.mechanism()
                + (edge.necessity() == Necessity.NECESSARY ? "" : ", " + edge.necessity())
                + part("delay", edge.delay() == 0 ? null : edge.delay())
                + part("by", delta == null ? null : Numbers.text(delta, 4));
        links.merge(edge.source(), verb + edge.target() + (edge.trait() == null ? "" : "." + edge.trait())
                + (edge.counterpart() == null ? "" : " toward " + edge.counterpart()), strength,
                (first, parallel) -> first + "; " + parallel);
    }

    private static String part(String word, @Nullable Object value) {
        return value == null ? "" : ", " + word + " " + value;
    }
}
