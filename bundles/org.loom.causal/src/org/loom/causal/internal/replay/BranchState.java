package org.loom.causal.internal.replay;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.EventChange;
import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.causal.WhatIfQuery;
import org.loom.facts.AxisKey;
import org.loom.model.Truth;
import org.loom.story.EntityState;
import org.loom.story.Histories;
import org.loom.story.Moment;
import org.loom.story.ObjectState;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.story.WorldTraitState;

/** The state of a branch while it is replayed. Once the replay is over, nothing in it changes. */
public final class BranchState implements StoryState {
    private final Story story;
    private final WhatIfQuery query;
    private final Log log = new Log();
    private final Map<Slot, Intervention> pins = new HashMap<>();
    private final Map<String, Track<EntityState>> entities = new HashMap<>();
    private final Map<String, Track<ObjectState>> objects = new HashMap<>();
    private final Map<String, Track<WorldTraitState>> worldTraits = new HashMap<>();
    private final Map<AxisKey, AxisTrack> axes = new LinkedHashMap<>();
    private final Set<String> pinnedNodes = new HashSet<>();
    private final Map<String, Integer> ranks;
    private final BitSet turned = new BitSet();
    private final Set<String> expectedToTurn;
    private final Set<String> askedEarly = new HashSet<>();
    private Moment moment = Moment.START;
    private StoryState canon;

    /**
     * @param ranks of the events that can turn
     * @param expectedToTurn the events to take as differing from canon when asked about before their turn
     */
    BranchState(Story story, Map<String, Integer> ranks, WhatIfQuery query, Set<String> expectedToTurn) {
        this.ranks = ranks;
        this.story = story;
        this.query = query;
        this.expectedToTurn = expectedToTurn;
        canon = story.at(moment);
        Histories histories = story.histories();
        story.facts().entities().forEach(node -> entities.put(node.id(),
                new Track<>(histories.entity(node.id()).initial(), EntityState::after)));
        story.facts().objects().forEach(node -> objects.put(node.id(),
                new Track<>(histories.object(node.id()).initial(), ObjectState::after)));
        story.facts().worldTraits().forEach(node -> worldTraits.put(node.id(),
                new Track<>(histories.worldTrait(node.id()).initial(), WorldTraitState::after)));
        histories.axes().forEach((key, history) -> axes.put(key, new AxisTrack(history.initial())));
    }

    public Story story() {
        return story;
    }

    public WhatIfQuery query() {
        return query;
    }

    public Log log() {
        return log;
    }

    public Track<EntityState> entityTrack(String id) {
        return Objects.requireNonNull(entities.get(id), id);
    }

    public Track<ObjectState> objectTrack(String id) {
        return Objects.requireNonNull(objects.get(id), id);
    }

    public Track<WorldTraitState> worldTrack(String id) {
        return Objects.requireNonNull(worldTraits.get(id), id);
    }

    public Map<AxisKey, AxisTrack> axisTracks() {
        return Collections.unmodifiableMap(axes);
    }

    /** The intervention that holds a variable by now. */
    public Optional<Intervention> pin(Slot slot) {
        return Optional.ofNullable(pinnedNodes.contains(slot.node()) ? pins.get(slot) : null);
    }

    AxisTrack axisTrack(AxisKey key) {
        return axes.computeIfAbsent(key, unstored -> new AxisTrack(0));
    }

    void pin(Intervention intervention) {
        pins.put(intervention.slot(), intervention);
        pinnedNodes.add(intervention.slot().node());
    }

    boolean isPinned(Slot slot) {
        return pinnedNodes.contains(slot.node()) && pins.containsKey(slot);
    }

    Moment moment() {
        return moment;
    }

    /** Canon at this same moment. */
    StoryState canon() {
        return canon;
    }

    void moveTo(Moment next) {
        moment = next;
        canon = story.at(next);
    }

    void turn(EventChange change) {
        turned.set(ranks.get(change.event()));
        log.add(change);
    }

    /** Whether the event's occurrence differs from canon. Anything that is no event never does. */
    boolean hasTurned(@Nullable String id) {
        Integer rank = id == null ? null : ranks.get(id);
        if (id == null || rank == null) {
            return false;
        } else if (rank < moment.events()) {
            return turned.get(rank);
        }
        askedEarly.add(id);
        return expectedToTurn.contains(id);
    }

    /** Whether the occurrence of the event of this rank, which is over, differs from canon. */
    boolean hasTurned(int rank) {
        return turned.get(rank);
    }

    /** Of the events that were asked about before their turn, those that came out differing from canon. */
    Set<String> turnedAfterAsking() {
        return askedEarly.stream().filter(id -> turned.get(ranks.get(id))).collect(Collectors.toSet());
    }

    boolean guessedRight() {
        return askedEarly.stream().allMatch(id -> turned.get(ranks.get(id)) == expectedToTurn.contains(id));
    }

    @Override
    public long time() {
        return canon.time();
    }

    @Override
    public EntityState entity(String id) {
        return entityTrack(id).current().asOf(time());
    }

    @Override
    public ObjectState object(String id) {
        return objectTrack(id).current();
    }

    @Override
    public WorldTraitState worldTrait(String id) {
        return worldTrack(id).current();
    }

    @Override
    public double axis(AxisKey key) {
        AxisTrack track = axes.get(key);
        return track == null ? 0 : track.current();
    }

    @Override
    public double ambient(String location, String name) {
        return pins.get(Slot.trait(location, name)) instanceof Intervention.SetTrait pin ? pin.value()
                : canon.ambient(location, name);
    }

    @Override
    public boolean isOpen(String channel) {
        return pins.get(Slot.of(channel, Slot.Aspect.OPEN)) instanceof Intervention.SetChannel pin ? pin.open()
                : canon.isOpen(channel);
    }

    @Override
    public boolean occurs(String event) {
        return canon.occurs(event) != hasTurned(event);
    }

    @Override
    public @Nullable Truth truth(String event) {
        return pins.get(Slot.of(event, Slot.Aspect.TRUTH_VALUE)) instanceof Intervention.SetTruth pin ? pin.truth()
                : canon.truth(event);
    }
}
