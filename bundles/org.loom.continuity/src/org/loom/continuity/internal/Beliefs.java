package org.loom.continuity.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BeliefFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.SnapshotFact;
import org.loom.story.EntityState;
import org.loom.story.History;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Every belief that a character holds at some time in canon, and the events that they forget. */
public final class Beliefs {
    private record Topic(String holder, String target) {
    }

    private final Story story;
    private final ListMultimap<String, HeldBelief> byHolder = ArrayListMultimap.create();
    private final ListMultimap<Topic, HeldBelief> byTopic = ArrayListMultimap.create();
    private final ListMultimap<Topic, Moment> lapses = ArrayListMultimap.create();
    private final Set<Topic> sources = new HashSet<>();

    Beliefs(Story story) {
        this.story = story;
        story.facts().entities().forEach(this::follow);
        byTopic.forEach((topic, held) -> {
            EventFact source = held.source();
            if (source != null) {
                sources.add(new Topic(topic.holder(), source.id()));
            }
        });
    }

    /** Oldest first. */
    public List<HeldBelief> of(String holder) {
        return byHolder.get(holder);
    }

    public List<HeldBelief> about(String holder, String target) {
        return byTopic.get(new Topic(holder, target));
    }

    /** Whether the event gives the character any belief. */
    public boolean anyFrom(String holder, EventFact event) {
        return sources.contains(new Topic(holder, event.id()));
    }

    /** When the character forgets the event itself, which is what forgetting means where they hold no belief of it. */
    List<Moment> lapses(String holder, EventFact event) {
        return lapses.get(new Topic(holder, event.id()));
    }

    private void follow(EntityFact entity) {
        String holder = entity.id();
        List<HeldBelief> all = new ArrayList<>();
        ListMultimap<String, Integer> open = ArrayListMultimap.create();
        for (BeliefFact belief : entity.beliefs()) {
            open.put(belief.target(), all.size());
            all.add(gained(holder, belief, null, Moment.START));
        }
        for (History.Entry<EntityState> entry : story.histories().entity(holder).entries()) {
            SnapshotFact.OfEntity change = entry.canon() ? entry.snapshot().entity() : SnapshotFact.OfEntity.NONE;
            for (SnapshotFact.Forgetting forgetting : change.forgotten()) {
                List<Integer> held = open.get(forgetting.target());
                if (held.isEmpty()
                        && change.beliefs().stream().noneMatch(added -> added.target().equals(forgetting.target()))) {
                    lapses.put(new Topic(holder, forgetting.target()), entry.moment());
                }
                List<Integer> ended = held.stream().filter(index -> forgetting.matches(all.get(index).fact())).toList();
                ended.forEach(index -> all.set(index, all.get(index).endedAt(entry.moment())));
                held.removeAll(new HashSet<>(ended));
            }
            for (BeliefFact belief : change.beliefs()) {
                open.put(belief.target(), all.size());
                all.add(gained(holder, belief, entry.snapshot().trigger(), entry.moment()));
            }
        }
        all.sort(Comparator.comparing(HeldBelief::from));
        byHolder.putAll(holder, all);
        all.forEach(held -> byTopic.put(new Topic(holder, held.fact().target()), held));
    }

    private HeldBelief gained(String holder, BeliefFact belief, @Nullable String trigger, Moment recorded) {
        String named = belief.event() == null ? trigger : belief.event();
        EventFact source = named != null && story.is(named, NodeKind.EVENT) ? story.event(named) : null;
        boolean postdated = belief.established() > story.at(recorded).time();
        return new HeldBelief(belief, source, source != null && deceives(source, holder, belief),
                postdated ? story.chronology().momentOf(belief.established(), named) : recorded, null);
    }

    /** What a lie makes one think of the liar may well be true, unless the lie is about the liar. */
    private static boolean deceives(EventFact event, String holder, BeliefFact belief) {
        return Reports.isLie(event) && !event.agents().contains(holder)
                && (!event.agents().contains(belief.target()) || event.targets().contains(belief.target()));
    }
}
