package org.loom.continuity.internal.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.SnapshotFact;
import org.loom.model.Status;
import org.loom.story.EntityState;
import org.loom.story.History;
import org.loom.story.Moment;
import org.loom.story.Story;

/** The stretches for which characters are in one status, such as dead. */
final class Spells {

    /** @param onset the change that began it; null if it is so from the start */
    record Spell(@Nullable SnapshotFact onset) {
        @Nullable
        String trigger() {
            SnapshotFact change = onset;
            return change == null ? null : change.trigger();
        }
    }

    private final Story story;
    private final Status status;
    private final Map<String, NavigableMap<Moment, SnapshotFact>> onsets = new HashMap<>();

    Spells(Story story, Status status) {
        this.story = story;
        this.status = status;
    }

    /** The spell that the event falls inside. One that begins or ends at its time leaves room for a last word. */
    Optional<Spell> around(String character, EventFact event) {
        History<EntityState> history = story.histories().entity(character);
        if (history.at(story.chronology().before(event)).status() != status
                || history.at(new Moment(event.time(), Integer.MAX_VALUE)).status() != status) {
            return Optional.empty();
        }
        NavigableMap<Moment, SnapshotFact> changes = onsets.computeIfAbsent(character, unseen -> onsetsIn(history));
        Map.Entry<Moment, SnapshotFact> onset = changes.floorEntry(story.chronology().before(event));
        if (onset == null) {
            return Optional.of(new Spell(null));
        }
        SnapshotFact change = onset.getValue();
        String trigger = change.trigger();
        // A change dated before its trigger has its own finding.
        long began = trigger != null && story.is(trigger, NodeKind.EVENT)
                ? Math.max(change.time(), story.event(trigger).time()) : change.time();
        return began < event.time() ? Optional.of(new Spell(change)) : Optional.empty();
    }

    private NavigableMap<Moment, SnapshotFact> onsetsIn(History<EntityState> history) {
        NavigableMap<Moment, SnapshotFact> changes = new TreeMap<>();
        history.entries().stream()
                .filter(entry -> entry.before().status() != status && entry.after().status() == status)
                .forEach(entry -> changes.put(entry.moment(), entry.snapshot()));
        return changes;
    }
}
