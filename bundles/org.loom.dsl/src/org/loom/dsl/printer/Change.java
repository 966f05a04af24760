package org.loom.dsl.printer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EntityFact;
import org.loom.facts.LevelFact;
import org.loom.facts.NodeFact;
import org.loom.facts.ObjectFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.WorldTraitFact;

/**
 * A snapshot, with the state of its subject just before it in canon, on which its defaults and steps depend.
 *
 * @param before the earlier levels of the traits that it sets
 * @param formerOwner who had the object
 */
record Change(NodeFact subject, SnapshotFact snapshot, Map<String, LevelFact> before, @Nullable String formerOwner) {
    /** The key of a world trait's one level. */
    static final String MAGNITUDE = "magnitude";

    /** The changes of a node, in the order of its timeline. */
    static List<Change> of(NodeFact node, Predicate<SnapshotFact> canon) {
        Map<String, LevelFact> levels = new HashMap<>();
        if (node instanceof EntityFact entity) {
            levels.putAll(entity.traits());
        } else if (node instanceof WorldTraitFact trait) {
            levels.put(MAGNITUDE, trait.magnitude());
        }
        String owner = node instanceof ObjectFact object ? object.owner() : null;
        List<SnapshotFact> timeline = node.timeline();
        Map<Integer, Change> changes = new TreeMap<>();
        for (int index : IntStream.range(0, timeline.size()).boxed()
                .sorted(Comparator.comparingLong(each -> timeline.get(each).time())).toList()) {
            SnapshotFact snapshot = timeline.get(index);
            Map<String, LevelFact> before = new HashMap<>();
            levelsOf(snapshot).keySet().stream().filter(levels::containsKey)
                    .forEach(key -> before.put(key, levels.get(key)));
            changes.put(index, new Change(node, snapshot, before, owner));
            if (canon.test(snapshot)) {
                levels.putAll(levelsOf(snapshot));
                SnapshotFact.OfObject object = snapshot.object();
                owner = object.unowned() || object.owner() != null ? object.owner() : owner;
            }
        }
        return List.copyOf(changes.values());
    }

    Map<String, LevelFact> levels() {
        return levelsOf(snapshot);
    }

    double inertiaBefore(String key) {
        LevelFact level = before.get(key);
        return level == null ? LevelFact.TRAIT_INERTIA : level.inertia();
    }

    double valueBefore(String key) {
        LevelFact level = before.get(key);
        return level == null ? 0 : level.value();
    }

    private static Map<String, LevelFact> levelsOf(SnapshotFact snapshot) {
        LevelFact magnitude = snapshot.worldTrait().magnitude();
        return magnitude == null ? snapshot.entity().traits() : Map.of(MAGNITUDE, magnitude);
    }
}
