package org.loom.story;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Internal;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.facts.check.Subject;

/**
 * A world with no fault of form, compiled into an immutable, indexed form. Safe to share between threads.
 *
 * <p>Asking for a node that is not there, or is of another family, throws a {@link BadInputException} that names the
 * nearest matches.
 */
public final class Story {
    private static final Pattern EPITHET = Pattern.compile("(?s)(,| \\().*");

    private final Facts facts;
    private final Map<String, NodeFact> nodes = new LinkedHashMap<>();
    private final Chronology chronology;
    private final Histories histories;
    private final Routes routes;
    private final List<EventFact> canon;
    private final List<EventFact> told;
    private final ImmutableListMultimap<String, EdgeFact> into;
    private final ImmutableListMultimap<String, EdgeFact> from;
    private final Map<String, Long> shortNameUses;

    private Story(Facts facts) {
        this.facts = facts;
        facts.nodes().forEach(node -> nodes.put(node.id(), node));
        chronology = new Chronology(facts);
        histories = new Histories(facts, chronology);
        routes = new Routes(facts);
        canon = chronology.events().stream().filter(event -> !event.possible()).toList();
        told = facts.events().stream().filter(event -> !event.possible())
                .sorted(Comparator.comparingLong(EventFact::told)).toList();
        into = Multimaps.index(facts.edges(), EdgeFact::target);
        from = Multimaps.index(facts.edges(), EdgeFact::source);
        shortNameUses = facts.entities().stream()
                .collect(Collectors.groupingBy(Story::shortName, Collectors.counting()));
    }

    /** The facts must have passed the checks of form. */
    public static Story of(Facts facts) {
        return new Story(facts);
    }

    /** The one story that all checks of a subject share. */
    public static Story of(Subject subject) {
        return subject.view(Story.class, world -> new Story(world.facts()));
    }

    public Facts facts() {
        return facts;
    }

    public Optional<NodeFact> find(@Nullable String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    public boolean is(@Nullable String id, NodeKind family) {
        NodeFact node = nodes.get(id);
        return node != null && node.family() == family;
    }

    /**
     * The node that a user names, with or without the prefix that JSON gives it.
     *
     * @param families those that it may be of; none for any
     */
    public NodeFact resolve(String name, NodeKind... families) {
        NodeFact node = nodes.get(name);
        return node != null && (families.length == 0 || Arrays.asList(families).contains(node.family())) ? node
                : Lookup.resolve(name, List.of(families), nodes);
    }

    public EntityFact entity(String id) {
        return nodes.get(id) instanceof EntityFact exact ? exact : (EntityFact) resolve(id, NodeKind.ENTITY);
    }

    public EventFact event(String id) {
        return nodes.get(id) instanceof EventFact exact ? exact : (EventFact) resolve(id, NodeKind.EVENT);
    }

    public LocationFact location(String id) {
        return (LocationFact) resolve(id, NodeKind.LOCATION);
    }

    public ObjectFact object(String id) {
        return (ObjectFact) resolve(id, NodeKind.OBJECT);
    }

    public ChannelFact channel(String id) {
        return (ChannelFact) resolve(id, NodeKind.CHANNEL);
    }

    public WorldTraitFact worldTrait(String id) {
        return (WorldTraitFact) resolve(id, NodeKind.WORLD_TRAIT);
    }

    /** What to call a node in a sentence: its label, and for a character "Oda" rather than "Oda, toll clerk". */
    public String name(String id) {
        NodeFact node = nodes.get(id);
        if (node == null || node.label().isBlank()) {
            return Names.words(id);
        }
        return node instanceof EntityFact && shortNameUses.get(shortName(node)) == 1 ? shortName(node) : node.label();
    }

    private static String shortName(NodeFact node) {
        String name = EPITHET.matcher(node.label()).replaceFirst("");
        return name.isBlank() ? node.label() : name;
    }

    /** All events in the order that they happen, possible ones included. */
    public List<EventFact> events() {
        return chronology.events();
    }

    /** The events that occur, in the order that they happen. */
    public List<EventFact> canon() {
        return canon;
    }

    /** The events that occur, in the order that they are told. */
    public List<EventFact> told() {
        return told;
    }

    /** In file order, those of possible events included. */
    public List<EdgeFact> edgesInto(String id) {
        return into.get(id);
    }

    /** In file order, those of possible events included. */
    public List<EdgeFact> edgesFrom(String id) {
        return from.get(id);
    }

    /** Whether neither end of the edge is a possible event. */
    public boolean inCanon(EdgeFact edge) {
        return !chronology.isPossible(edge.source()) && !chronology.isPossible(edge.target());
    }

    @Internal
    public Chronology chronology() {
        return chronology;
    }

    @Internal
    public Histories histories() {
        return histories;
    }

    @Internal
    public Routes routes() {
        return routes;
    }

    /** The paper's Reconstruct: canon once everything of that fabula time has happened. */
    public StoryState at(long time) {
        return at(new Moment(time, Integer.MAX_VALUE));
    }

    public StoryState at(Moment moment) {
        return new CanonState(this, moment);
    }

    public StoryState before(EventFact event) {
        return at(chronology.before(event));
    }

    public StoryState after(EventFact event) {
        return at(chronology.after(event));
    }

    /** Where an event happens: its stated place, else where its speaker or first actor is when it is over. */
    public Optional<String> placeOf(EventFact event) {
        return Optional.ofNullable(event.place()).or(() -> event.agents().stream()
                .filter(agent -> is(agent, NodeKind.ENTITY)).findFirst()
                .map(agent -> after(event).entity(agent).location()));
    }
}
