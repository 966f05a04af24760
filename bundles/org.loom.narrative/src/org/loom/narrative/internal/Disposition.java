package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

import org.loom.facts.AxisHistory;
import org.loom.facts.AxisKey;
import org.loom.facts.EventFact;
import org.loom.model.Axis;
import org.loom.narrative.Score;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Who is a friend and who a foe to one character, and so whether an event is a threat or a hope for them. */
final class Disposition {
    private final String character;
    private final Story story;
    private final boolean stored;
    private final double hostileAt;
    private final double alliedAt;
    /** For each other character, the axis that counts: theirs toward this one, or failing that the reverse. */
    private final Map<String, AxisKey> axes = new HashMap<>();
    private final NavigableMap<Long, List<String>> changes = new TreeMap<>();
    private final Set<String> foes = new HashSet<>();
    private final Set<String> friends = new HashSet<>();

    /** The affinities must be all those that the profile reads. */
    Disposition(String character, Telling telling, List<AxisKey> affinities) {
        this.character = character;
        story = telling.story();
        stored = telling.settings().published();
        hostileAt = telling.settings().get(Tunable.SUSPENSE_HOSTILE_AFFINITY);
        alliedAt = telling.settings().get(Tunable.SUSPENSE_ALLY_AFFINITY);
        for (AxisKey key : affinities) {
            if (key.target().equals(character)) {
                axes.put(key.source(), key);
            } else if (key.source().equals(character)) {
                axes.putIfAbsent(key.target(), key);
            }
        }
        axes.remove(character);
        friends.add(character);
        axes.forEach((other, key) -> {
            AxisHistory history = story.histories().axes().get(key);
            judge(other, stored ? history.last() : history.initial());
            if (!stored) {
                history.changes().forEach(
                        change -> changes.computeIfAbsent(change.time(), time -> new ArrayList<>()).add(other));
            }
        });
    }

    /** The affinities of a telling. The published profile reads only those that a relationship stores. */
    static List<AxisKey> affinities(Telling telling) {
        Story story = telling.story();
        return telling.settings().published()
                ? story.facts().relationships().stream().filter(each -> each.metrics().containsKey(Axis.AFFINITY))
                        .map(each -> new AxisKey(each.source(), each.target(), Axis.AFFINITY)).toList()
                : story.histories().axes().keySet().stream().filter(key -> key.axis() == Axis.AFFINITY).toList();
    }

    /** Moves on to a later frontier, and says whether anyone has changed sides. */
    boolean advance(StoryState frontier) {
        boolean changed = false;
        while (!changes.isEmpty() && changes.firstKey() <= frontier.time()) {
            for (String other : changes.pollFirstEntry().getValue()) {
                changed |= judge(other, frontier.axis(axes.get(other)));
            }
        }
        return changed;
    }

    private boolean judge(String other, double affinity) {
        boolean foe = affinity <= hostileAt ? foes.add(other) : foes.remove(other);
        boolean friend = affinity >= alliedAt ? friends.add(other) : friends.remove(other);
        return foe || friend;
    }

    Set<String> foes() {
        return foes;
    }

    /** A threat, a hope, or nothing to this character. */
    Optional<Score.Role> bearing(EventFact event) {
        boolean hostile = !Collections.disjoint(foes, event.actors());
        if (event.actors().contains(character)) {
            return Optional.of(hostile ? Score.Role.THREAT : Score.Role.HOPE);
        } else if (event.targets().contains(character)) {
            boolean rescue = !hostile && !Collections.disjoint(friends, event.actors());
            return Optional.of(rescue ? Score.Role.HOPE : Score.Role.THREAT);
        }
        return hostile && !Collections.disjoint(friends, event.targets()) ? Optional.of(Score.Role.THREAT)
                : Optional.empty();
    }
}
