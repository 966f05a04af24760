package org.loom.dsl.internal.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.loom.facts.LevelFact;
import org.loom.facts.SnapshotFact;
import org.loom.model.Consequence;
import org.loom.model.Element;
import org.loom.model.Entity;
import org.loom.model.Event;
import org.loom.model.Handover;
import org.loom.model.LevelChange;
import org.loom.model.Link;
import org.loom.model.Node;
import org.loom.model.Snapshot;
import org.loom.model.WorldTrait;

/** The snapshots of every node: those that {@code change} states, and those that {@code then} implies. */
final class Timelines {

    private final Context context;
    private final Clock clock;
    private final Map<Node, List<Draft>> drafts = new LinkedHashMap<>();
    private final Map<Node, Map<String, LevelFact>> initial = new IdentityHashMap<>();
    private final Map<LevelChange, Double> steps = new IdentityHashMap<>();
    private final Set<Consequence> accepted = new HashSet<>();

    Timelines(Context context, Clock clock) {
        this.context = context;
        this.clock = clock;
        for (Element element : context.all(Element.class)) {
            if (element instanceof Snapshot snapshot) {
                collect(snapshot, snapshot.getTrigger());
            } else if (element instanceof Event event) {
                collect(event);
            }
        }
        drafts.forEach(this::replay);
    }

    List<SnapshotFact> of(Node node) {
        return drafts.getOrDefault(node, List.of()).stream().map(Draft::fact).toList();
    }

    /** The traits of a character or the magnitude of a world trait, before the story. */
    Map<String, LevelFact> initialLevels(Node node) {
        if (node instanceof WorldTrait trait) {
            return Map.of(Draft.MAGNITUDE, Values.magnitude(context, trait));
        }
        return node instanceof Entity entity
                ? initial.computeIfAbsent(node, unseen -> Values.traits(context, entity.getTraits(), Map.of()))
                : Map.of();
    }

    /** Whether a consequence has a declared subject, and suits it. */
    boolean accepts(Consequence consequence) {
        return accepted.contains(consequence);
    }

    /** How far a consequence moves its level. Null if it moves none. */
    Double step(LevelChange change) {
        return steps.get(change);
    }

    private void collect(Event event) {
        Map<Node, Draft> bySubject = new HashMap<>();
        for (Link link : event.getLinks()) {
            if (link instanceof Snapshot snapshot) {
                collect(snapshot, event);
            } else if (link instanceof Consequence consequence && Fitting.fits(context, consequence)) {
                accepted.add(consequence);
                if (!Axes.moves(consequence)) {
                    bySubject.computeIfAbsent(context.declared(changed(consequence)),
                            subject -> add(subject, new Draft(context, subject, clock.time(event), event)))
                            .add(consequence);
                }
            }
        }
    }

    /** The node that a consequence changes. */
    static Node changed(Consequence consequence) {
        return consequence instanceof Handover handover ? handover.getObject() : consequence.getSubject();
    }

    private void collect(Snapshot snapshot, Event trigger) {
        if (!Fitting.fits(context, snapshot)) {
            return;
        }
        Event event = clock.event(trigger);
        if (trigger == null && !snapshot.isSetTime()) {
            context.error("misplaced-clause", "This change must say when it happens: add \"time\" and a number, or "
                    + "\"after\" and an event.", snapshot);
        }
        long time = snapshot.isSetTime() ? snapshot.getTime() : event == null ? 0 : clock.time(event);
        Node subject = context.declared(snapshot.getSubject());
        add(subject, new Draft(context, subject, time, event == null ? trigger : event)).add(snapshot);
    }

    private Draft add(Node subject, Draft draft) {
        drafts.computeIfAbsent(subject, unseen -> new ArrayList<>()).add(draft);
        return draft;
    }

    /** A step and a default inertia depend on the level before, so the drafts are filled in the order of time. */
    private void replay(Node subject, List<Draft> list) {
        list.sort(Comparator.comparingLong(Draft::rank));
        Map<String, LevelFact> levels = new HashMap<>(initialLevels(subject));
        list.stream().sorted(Comparator.comparingLong(Draft::time)).forEachOrdered(draft -> draft.fill(levels, steps));
    }
}
