package org.loom.dsl.printer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.model.EventKind;
import org.loom.model.Modality;
import org.loom.model.Truth;

/** Prints the events in the order of the telling, with their causes and effects. */
final class PlotPrinter {
    private final Layout layout;
    private final AxisFold axes;
    private final EdgePrinter edges;
    private final ChangePrinter changes;
    private long time;
    private long told;

    PlotPrinter(Layout layout, AxisFold axes) {
        this.layout = layout;
        this.axes = axes;
        edges = new EdgePrinter(layout);
        changes = new ChangePrinter(layout);
    }

    List<String> events() {
        List<String> texts = new ArrayList<>();
        for (Placement<EventFact> event : layout.events()) {
            texts.addAll(between(event.slot() - 1));
            texts.add(event(event));
        }
        return texts;
    }

    /** The edges and snapshots that belong to no event. */
    List<String> between(int slot) {
        return Stream.concat(layout.edgesAt(slot).stream().map(edge -> edges.alone(edge).toString()),
                layout.changesAt(slot).stream().map(changes::print)).toList();
    }

    private String event(Placement<EventFact> placed) {
        EventFact event = placed.fact();
        Line head = NodePrinter.head((event.possible() ? "possible " : "") + event.kind().getLiteral(), event)
                .whole("time", event.time(), time + 1).whole("told", event.told(), event.possible() ? told : told + 1);
        time = event.time();
        told = event.possible() ? told : event.told();
        Block block = new Block(head.tags(event.meta(), layout.facts().branch(), placed.rank()));
        cast(block, event);
        Formula when = event.when();
        if (when != null) {
            block.add("when " + FormulaText.of(when));
        }
        links(block, event, placed.slot());
        return block.end(event);
    }

    private static void cast(Block block, EventFact event) {
        EventFact.Speech speech = event.speech();
        if (!event.actors().equals(Stream.ofNullable(speech.speaker()).toList())) {
            block.add(event.actors().isEmpty(), new Line("by nobody")).names("by", event.actors());
        }
        block.name("from", speech.speaker()).names("to", speech.addressees()).name("via", speech.channel())
                .names(event.kind() == EventKind.UTTERANCE ? "about" : "on", event.targets()).name("at", event.place());
        Truth truth = speech.truth();
        if (speech.content() != null) {
            block.add(new Line("says").string(speech.content()).word(truth != null, String.valueOf(truth)));
        } else if (truth != null) {
            block.add(truth.getLiteral());
        }
        block.add(event.intensity() != 1, new Line("intensity").number(event.intensity()));
    }

    private void links(Block block, EventFact event, int slot) {
        Map<EdgeFact, Line> folded = new IdentityHashMap<>();
        ListMultimap<String, EdgeFact> mutations = ArrayListMultimap.create();
        for (Placement<EdgeFact> placed : layout.edgesAt(slot)) {
            EdgeFact edge = placed.fact();
            if (Fold.isImplied(placed, event)) {
                axes.line(edge).ifPresent(line -> folded.put(edge, line));
                if (edge.modality() == Modality.MUTATION && edge.counterpart() == null && edge.result() == null) {
                    mutations.put(edge.target(), edge);
                }
            }
        }
        List<String> unfolded = new ArrayList<>();
        Set<String> changed = new HashSet<>();
        for (Placement<Change> placed : layout.changesAt(slot)) {
            // The lines stand before the changes, so only a subject's first snapshot can fold and keep its order.
            String subject = placed.fact().subject().id();
            Map<EdgeFact, Line> lines = placed.rank() > 0 || !changed.add(subject) ? Map.of()
                    : Fold.lines(layout, event, placed.fact(), mutations.get(subject));
            folded.putAll(lines);
            if (lines.isEmpty()) {
                unfolded.add(changes.print(placed));
            }
        }
        // A ranked edge can stand anywhere, so ranked causes go before the effects.
        Comparator<Placement<EdgeFact>> causesFirst = Comparator.comparing(
                placed -> placed.rank() == 0 || !placed.fact().target().equals(event.id()));
        for (Placement<EdgeFact> placed : layout.edgesAt(slot).stream().sorted(causesFirst).toList()) {
            Line then = folded.get(placed.fact());
            block.add(then != null ? then : edges.inEvent(placed));
        }
        unfolded.forEach(block::add);
    }
}
