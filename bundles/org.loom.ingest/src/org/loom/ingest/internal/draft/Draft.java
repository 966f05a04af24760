package org.loom.ingest.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.facts.EventFact;
import org.loom.ingest.Citation;
import org.loom.ingest.Ingestion;
import org.loom.ingest.Repair;
import org.loom.ingest.internal.Chunk;
import org.loom.ingest.internal.Prose;
import org.loom.ingest.internal.replies.Consequences;
import org.loom.ingest.internal.replies.Mechanics;
import org.loom.ingest.internal.replies.Society;
import org.loom.model.EventKind;
import org.loom.story.Story;

/** All that the passes have found and the repair loop has decided. Only one thread changes it. */
public final class Draft {
    private final Prose prose;
    private final Ingestion options;
    private final Optional<Story> base;
    private final Optional<EventFact> anchor;
    private final Register register = new Register();
    private final List<Record> ontology = new ArrayList<>();
    private final List<Scene> scenes = new ArrayList<>();
    private final List<Citation> retold = new ArrayList<>();
    private final List<Repair> repairs = new ArrayList<>();
    private final Amendments amendments = new Amendments(new HashSet<>(), new HashMap<>(), new LinkedHashMap<>());

    /** What was read from one chunk. */
    public record Scene(Chunk chunk, List<Told> events, Mechanics mechanics, Society society,
            Consequences consequences) {
    }

    /** A new event. */
    public record Told(EventKind kind, Citation citation) {
        public String id() {
            return citation.event();
        }
    }

    /** One line of one declaration. */
    public record Clause(String owner, String text) {
    }

    /**
     * What repair has decided.
     *
     * @param before for an event, the one that it now happens just before
     * @param waivers for an event, why the dead may act in it
     */
    public record Amendments(Set<Clause> dropped, Map<String, String> before, Map<String, String> waivers) {
    }

    /**
     * @param base the world that the prose adds to, if any
     * @param anchor the event of that world that the prose follows, if not the last
     */
    public Draft(Prose prose, Ingestion options, Optional<Story> base, Optional<EventFact> anchor) {
        this.prose = prose;
        this.options = options;
        this.base = base;
        this.anchor = anchor;
        base.ifPresent(register::adopt);
    }

    public Prose prose() {
        return prose;
    }

    public Ingestion options() {
        return options;
    }

    public Optional<Story> base() {
        return base;
    }

    public Optional<EventFact> anchor() {
        return anchor;
    }

    public Register register() {
        return register;
    }

    /** Keeps a reply of an {@link Ontology} pass. */
    public void add(Record reply) {
        ontology.add(reply);
    }

    public <T extends Record> Stream<T> replies(Class<T> type) {
        return ontology.stream().filter(type::isInstance).map(type::cast);
    }

    public List<Scene> scenes() {
        return scenes;
    }

    public List<Citation> citations() {
        return scenes.stream().flatMap(scene -> scene.events().stream()).map(Told::citation).toList();
    }

    public List<Citation> retold() {
        return retold;
    }

    public List<Repair> repairs() {
        return repairs;
    }

    public Amendments amendments() {
        return amendments;
    }
}
