package org.loom.dsl.internal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

import org.loom.facts.BeliefFact;
import org.loom.facts.LevelFact;
import org.loom.facts.Meta;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.facts.Origin;
import org.loom.facts.SnapshotFact;
import org.loom.facts.check.Finding;
import org.loom.model.BeliefGain;
import org.loom.model.BeliefLoss;
import org.loom.model.Channel;
import org.loom.model.Consequence;
import org.loom.model.Event;
import org.loom.model.Handover;
import org.loom.model.LevelChange;
import org.loom.model.Link;
import org.loom.model.Location;
import org.loom.model.Move;
import org.loom.model.Node;
import org.loom.model.Operation;
import org.loom.model.PropertyChange;
import org.loom.model.Revision;
import org.loom.model.Snapshot;
import org.loom.model.Status;
import org.loom.model.StatusChange;
import org.loom.model.WorldTrait;

/** One snapshot in the making: a {@code change}, or all that one event's {@code then} lines do to one node. */
final class Draft {

    /** The key of a world trait's one level. */
    static final String MAGNITUDE = "magnitude";

    private final Context context;
    private final Node subject;
    private final long time;
    private final Event trigger;
    private final List<Link> clauses = new ArrayList<>();

    private final Map<String, LevelFact> levels = new LinkedHashMap<>();
    private final List<SnapshotFact.Forgetting> forgotten = new ArrayList<>();
    private final List<BeliefFact> beliefs = new ArrayList<>();
    private final List<SnapshotFact.Rethinking> rethought = new ArrayList<>();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final Set<String> stated = new HashSet<>();
    private List<String> unset = List.of();
    private Status status;
    private String location;
    private String owner;
    private boolean unplaced;
    private boolean unowned;
    private String description;

    Draft(Context context, Node subject, long time, Event trigger) {
        this.context = context;
        this.subject = subject;
        this.time = time;
        this.trigger = trigger;
    }

    void add(Link clause) {
        clauses.add(clause);
    }

    long time() {
        return time;
    }

    long rank() {
        return Context.rank(clauses.get(0));
    }

    /** Works out the new values from the levels of canon just before, and brings those up to date. */
    void fill(Map<String, LevelFact> canon, Map<LevelChange, Double> steps) {
        for (Link clause : clauses) {
            if (clause instanceof Snapshot snapshot) {
                copy(snapshot, canon);
            } else if (clause instanceof LevelChange change) {
                move(change, canon, steps);
            } else {
                apply((Consequence) clause);
            }
        }
        if (trigger == null || !trigger.isPossible()) {
            canon.putAll(levels);
        }
    }

    SnapshotFact fact() {
        boolean worldTrait = subject instanceof WorldTrait;
        return new SnapshotFact(time, Context.idOrNull(trigger), location,
                new SnapshotFact.OfEntity(worldTrait ? Map.of() : levels, status, forgotten, beliefs, rethought),
                new SnapshotFact.OfObject(owner, unplaced, unowned, properties, unset),
                new SnapshotFact.OfWorldTrait(worldTrait ? levels.get(MAGNITUDE) : null, description), meta());
    }

    private Meta meta() {
        if (clauses.get(0) instanceof Snapshot snapshot) {
            return context.meta(snapshot);
        }
        Origin first = context.origin(clauses.get(0));
        Origin last = context.origin(clauses.get(clauses.size() - 1));
        return new Meta(context.branch(trigger), "", new Origin(first.source(), first.offset(),
                Math.max(first.length(), last.offset() + last.length() - first.offset())));
    }

    private void copy(Snapshot snapshot, Map<String, LevelFact> canon) {
        levels.putAll(Values.traits(context, snapshot.getTraits(), canon));
        if (snapshot.getMagnitude() != null) {
            levels.put(MAGNITUDE, Values.level(context, snapshot.getMagnitude(), canon.get(MAGNITUDE).inertia()));
        }
        beliefs.addAll(Values.beliefs(context, snapshot.getBeliefs(), time));
        for (Revision revision : snapshot.getRevisions()) {
            String target = Context.id(revision.getTarget());
            if (revision.isSetConfidence()) {
                rethought.add(new SnapshotFact.Rethinking(target, revision.getProposition(), revision.getConfidence(),
                        revision.isSetInertia() ? revision.getInertia() : null, Context.text(revision.getExtra())));
            } else {
                forgotten.add(new SnapshotFact.Forgetting(target, revision.getProposition()));
            }
        }
        properties.putAll(Values.properties(context, snapshot.getProperties()));
        unset = snapshot.getUnsetProperties();
        status = snapshot.isSetStatus() ? snapshot.getStatus() : null;
        location = Context.idOrNull(snapshot.getLocation());
        owner = Context.idOrNull(snapshot.getOwner());
        unplaced = snapshot.isUnplaced();
        unowned = snapshot.isUnowned();
        description = snapshot.getDescription();
    }

    private void move(LevelChange change, Map<String, LevelFact> canon, Map<LevelChange, Double> steps) {
        String key = change.getTrait() == null ? MAGNITUDE : change.getTrait();
        once(key, "." + key, change);
        LevelFact old = canon.get(key);
        // If some of the text could not be read, the first value may stand there.
        if (old == null && change.getOperation() != Operation.SET && context.isWhole()) {
            context.report(Finding.error("unknown-trait", Names.quoted(Context.id(subject)) + " has no trait "
                    + Names.quoted(key) + " yet, so there is nothing to raise or lower. Give it a first value, or "
                    + "set it with \"=\"." + Names.suggestion(key, new TreeSet<>(canon.keySet())),
                    context.origin(change).near(key), Context.id(subject)));
        }
        double before = old == null ? 0 : old.value();
        double value = Steps.after(context, change, before, Numbers::unit);
        double inertia = old == null ? LevelFact.TRAIT_INERTIA : old.inertia();
        levels.put(key, new LevelFact(value, change.isSetInertia() ? change.getInertia() : inertia,
                change.getEvidence(), "", context.origin(change)));
        steps.put(change, Steps.delta(Steps.step(change, before, value)));
        description = change.getDescription();
    }

    private void apply(Consequence consequence) {
        if (consequence instanceof StatusChange change) {
            once("status", "status", change);
            status = change.getStatus();
        } else if (consequence instanceof Move move) {
            once("place", "place", move);
            location = Context.id(move.getLocation());
            unplaced = false;
        } else if (consequence instanceof Handover handover) {
            hand(handover);
        } else if (consequence instanceof PropertyChange change) {
            once(change.getKey(), "." + change.getKey(), change);
            properties.put(Context.text(change.getKey()), Context.text(change.getValue()));
        } else if (consequence instanceof BeliefGain gain) {
            if (gain.isInstead()) {
                forgotten.add(new SnapshotFact.Forgetting(Context.id(gain.getTarget()), null));
            }
            // A wrong channel is reported at the event, and must not be reported again at each belief.
            Channel channel = trigger.getChannel();
            boolean sound = context.declared(channel) instanceof Channel || context.isMissing(channel);
            beliefs.add(Values.belief(context, gain, time, trigger, sound ? channel : null));
        } else if (consequence instanceof BeliefLoss loss) {
            forgotten.add(new SnapshotFact.Forgetting(Context.id(loss.getTarget()), null));
        }
    }

    /** What is taken lies nowhere, and what is dropped lies where the event happens, unless the event moves it. */
    private void hand(Handover handover) {
        if (!handover.isDropped()) {
            once("owner", "owner", handover);
            owner = Context.id(handover.getSubject());
        }
        unowned = owner == null;
        if (!stated.contains("place")) {
            unplaced = !unowned;
            location = unowned && context.declared(trigger.getPlace()) instanceof Location place ? Context.id(place)
                    : null;
        }
    }

    private void once(String noun, String key, Consequence clause) {
        if (!stated.add(key)) {
            context.error("duplicate-clause", "This event changes the " + noun + " of "
                    + Names.quoted(Context.id(subject)) + " twice. Keep one of them.", clause);
        }
    }
}
