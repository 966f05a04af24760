package org.loom.dsl.printer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.LevelFact;
import org.loom.facts.Meta;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.facts.SnapshotFact;
import org.loom.facts.WorldTraitFact;
import org.loom.model.Necessity;
import org.loom.model.Status;

/** Folds a snapshot and its edges into {@code then} lines, if reading those lines gives back exactly both. */
final class Fold {
    private final Layout layout;
    private final EventFact event;
    private final Change change;
    private final SnapshotFact snapshot;
    private final Deque<Map.Entry<String, LevelFact>> levels;
    private final Deque<Map.Entry<String, String>> properties;
    private final BeliefFold beliefs;
    private boolean statusDue;
    private boolean placeDue;
    private boolean ownerDue;

    private Fold(Layout layout, EventFact event, Change change, List<EdgeFact> edges) {
        this.layout = layout;
        this.event = event;
        this.change = change;
        snapshot = change.snapshot();
        levels = new ArrayDeque<>(change.levels().entrySet());
        properties = new ArrayDeque<>(snapshot.object().set().entrySet());
        beliefs = new BeliefFold(change, event, count(edges, "belief"));
        statusDue = snapshot.entity().status() != null;
        ownerDue = snapshot.object().owner() != null || snapshot.object().unowned();
        // What is dropped lies where the event happens, with no line to say so.
        placeDue = snapshot.object().unowned() && Objects.equals(snapshot.location(), dropPlace())
                ? snapshot.location() != null && count(edges, "location") > 0 : snapshot.location() != null;
    }

    /** Whether a {@code then} line in the event can give the edge everything but its trait and delta. */
    static boolean isImplied(Placement<EdgeFact> placed, EventFact event) {
        EdgeFact edge = placed.fact();
        return placed.rank() == 0 && edge.necessity() == Necessity.NECESSARY && edge.time() == event.time()
                && edge.delay() == 0 && isImplied(edge.meta(), event);
    }

    /**
     * The line of each edge that folds. Empty unless the whole snapshot does.
     *
     * @param edges the implied mutations from the event to the snapshot's subject
     */
    static Map<EdgeFact, Line> lines(Layout layout, EventFact event, Change change, List<EdgeFact> edges) {
        Fold fold = new Fold(layout, event, change, edges);
        Map<EdgeFact, Line> lines = new IdentityHashMap<>();
        if (fold.isSayable()) {
            edges.forEach(edge -> fold.line(edge).ifPresent(line -> lines.put(edge, line)));
        }
        return fold.isDone() ? lines : Map.of();
    }

    /** A step as a {@code then} line puts it on its edge. */
    static double delta(double step) {
        return Numbers.tidy(Math.max(-1, Math.min(1, step)));
    }

    private static boolean isImplied(Meta meta, EventFact event) {
        return meta.branch() == event.meta().branch() && meta.extra().isEmpty();
    }

    private static long count(List<EdgeFact> edges, String trait) {
        return edges.stream().filter(edge -> trait.equals(edge.trait()) && edge.delta() == null).count();
    }

    private boolean isSayable() {
        SnapshotFact.OfObject object = snapshot.object();
        boolean ownership = object.unowned()
                ? object.owner() == null && !object.unplaced() && layout.is(change.formerOwner(), NodeKind.ENTITY)
                        && (snapshot.location() != null || dropPlace() == null)
                : object.unplaced() == (object.owner() != null && snapshot.location() == null);
        return ownership && snapshot.time() == event.time() && isImplied(snapshot.meta(), event)
                && object.unset().isEmpty() && snapshot.entity().rethought().isEmpty()
                && (snapshot.worldTrait().description() == null || snapshot.worldTrait().magnitude() != null);
    }

    private boolean isDone() {
        return levels.isEmpty() && properties.isEmpty() && beliefs.isDone() && !statusDue && !placeDue && !ownerDue;
    }

    private @Nullable String dropPlace() {
        return layout.is(event.place(), NodeKind.LOCATION) ? event.place() : null;
    }

    private Optional<Line> line(EdgeFact edge) {
        Double delta = edge.delta();
        if (delta != null) {
            return level(edge, delta);
        } else if ("belief".equals(edge.trait())) {
            return beliefs.next(edge).map(line -> EdgePrinter.strength(line, edge, "epistemic"));
        }
        return physical(String.valueOf(edge.trait())).map(line -> EdgePrinter.strength(line, edge, "physical"));
    }

    private Optional<Line> physical(String trait) {
        String subject = change.subject().id();
        Line then = new Line("then");
        Status status = snapshot.entity().status();
        if ("status".equals(trait) && statusDue && status != null) {
            statusDue = false;
            return Optional.of(then.name(subject).word("is").word(status.getLiteral()));
        } else if ("location".equals(trait) && placeDue) {
            placeDue = false;
            return Optional.of(then.name(subject).name("at", snapshot.location()));
        } else if ("owner".equals(trait) && ownerDue) {
            ownerDue = false;
            boolean dropped = snapshot.object().unowned();
            return Optional.of(then.name(String.valueOf(dropped ? change.formerOwner() : snapshot.object().owner()))
                    .name(dropped ? "drops" : "has", subject));
        } else if ("property".equals(trait) && !properties.isEmpty()) {
            Map.Entry<String, String> property = properties.remove();
            return Optional.of(then.member(subject, property.getKey()).word("=").string(property.getValue()));
        }
        return Optional.empty();
    }

    private Optional<Line> level(EdgeFact edge, double delta) {
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        String key = levels.element().getKey();
        LevelFact level = levels.element().getValue();
        if (!key.equals(edge.trait()) || delta != delta(level.value() - change.valueBefore(key))
                || level.evidence() != edge.evidence() || !level.extra().isEmpty()) {
            return Optional.empty();
        }
        levels.remove();
        boolean world = change.subject() instanceof WorldTraitFact;
        return Optional.of(EdgePrinter.strength(new Line("then").member(change.subject().id(), world ? null : key)
                .word("=").number(level.value()).string(snapshot.worldTrait().description())
                .number("inertia", level.inertia(), change.inertiaBefore(key)), edge,
                world ? "social" : "psychological"));
    }
}
