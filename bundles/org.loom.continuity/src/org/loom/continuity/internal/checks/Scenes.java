package org.loom.continuity.internal.checks;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.SnapshotFact;
import org.loom.model.Branch;
import org.loom.model.Modality;
import org.loom.story.Story;

/** What several checks ask about an event, and how their messages name it. */
final class Scenes {
    private Scenes() {
    }

    /** The characters who make it happen. */
    static List<String> actors(EventFact event, Story story) {
        return characters(event.agents().stream(), story);
    }

    /** The characters who must be at its place: its actors, and those who are spoken to face to face. */
    static List<String> onStage(EventFact event, Story story) {
        List<String> hearers = event.speech().channel() == null ? event.speech().addressees() : List.of();
        return characters(Stream.concat(event.agents().stream(), hearers.stream()), story);
    }

    /** Everything that it names as an actor, a speaker, an addressee or a target. */
    static Set<String> named(EventFact event) {
        Set<String> named = new LinkedHashSet<>(event.agents());
        named.addAll(event.speech().addressees());
        named.addAll(event.targets());
        return named;
    }

    /** The gates that let it happen, from nodes of one family, one for each node. */
    static List<EdgeFact> needs(EventFact event, NodeKind family, Story story) {
        Set<String> seen = new HashSet<>();
        return story.edgesInto(event.id()).stream().filter(edge -> edge.modality() == Modality.AFFORDANCE_GATE
                && story.is(edge.source(), family) && seen.add(edge.source())).toList();
    }

    /** "Murder (time 60)". */
    static String dated(EventFact event) {
        return event.id() + " (time " + event.time() + ")";
    }

    /** "in Murder (time 60)", or "at time 60" for a change that no event triggers. */
    static String when(SnapshotFact change) {
        String trigger = change.trigger();
        return trigger == null ? "at time " + change.time() : "in " + trigger + " (time " + change.time() + ")";
    }

    /** Where the event names the node. */
    static Origin mention(EventFact event, String id) {
        Origin whole = event.meta().origin();
        Origin mention = whole.near(id);
        return mention.equals(whole) ? event.nameOrigin() : mention;
    }

    /** A branch written out as a world: what its interventions left uncaused or unused is no fault of an author's. */
    static boolean isBranch(Story story) {
        return story.facts().branch() == Branch.SHADOW
                || story.facts().nodes().stream().anyMatch(node -> node.meta().branch() == Branch.SHADOW);
    }

    /** The nodes that can carry a waiver, without those that are absent. */
    static String[] nodes(@Nullable String... ids) {
        return Arrays.stream(ids).filter(Objects::nonNull).distinct().toArray(String[]::new);
    }

    private static List<String> characters(Stream<String> ids, Story story) {
        return ids.filter(id -> story.is(id, NodeKind.ENTITY)).distinct().toList();
    }
}
