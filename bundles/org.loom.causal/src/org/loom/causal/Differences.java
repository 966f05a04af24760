package org.loom.causal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.internal.replay.BranchState;
import org.loom.facts.BeliefFact;
import org.loom.facts.Internal;
import org.loom.facts.ObjectFact;
import org.loom.model.Axis;
import org.loom.model.Status;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** How the end of a branch differs from the end of canon. */
public record Differences(List<Fate> statuses, List<Level> levels, List<Stance> relationships, List<Swap> locations,
        List<Swap> owners, List<Mind> beliefs) {

    /** A character's status. */
    public record Fate(String entity, Status canon, Status branch) {
    }

    /** A character's trait, or a world trait's "magnitude". */
    public record Level(String node, String trait, double canon, double branch) {
    }

    /** A relationship axis. */
    public record Stance(String source, String target, Axis axis, double canon, double branch) {
    }

    /** The place of a character or an object, or an object's owner. */
    public record Swap(String node, @Nullable String canon, @Nullable String branch) {
    }

    /** A belief that is held at only one of the two ends. */
    public record Mind(String entity, boolean heldInBranch, Portrait.Belief belief) {
    }

    @Internal
    static Differences of(Story story, BranchState branch) {
        StoryState canon = story.at(Moment.END);
        Differences all = new Differences(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(),
                new ArrayList<>(), new ArrayList<>());
        story.facts().entities().forEach(node -> all.add(node.id(), canon.entity(node.id()), branch.entity(node.id())));
        for (ObjectFact node : story.facts().objects()) {
            swap(all.locations, node.id(), canon.object(node.id()).location(), branch.object(node.id()).location());
            swap(all.owners, node.id(), canon.object(node.id()).owner(), branch.object(node.id()).owner());
        }
        story.facts().worldTraits().forEach(node -> all.level(node.id(), "magnitude",
                canon.worldTrait(node.id()).magnitude().value(), branch.worldTrait(node.id()).magnitude().value()));
        branch.axisTracks().keySet().stream().filter(key -> canon.axis(key) != branch.axis(key))
                .forEach(key -> all.relationships
                        .add(new Stance(key.source(), key.target(), key.axis(), canon.axis(key), branch.axis(key))));
        return new Differences(List.copyOf(all.statuses), List.copyOf(all.levels), List.copyOf(all.relationships),
                List.copyOf(all.locations), List.copyOf(all.owners), List.copyOf(all.beliefs));
    }

    public boolean isEmpty() {
        return Stream.of(statuses, levels, relationships, locations, owners, beliefs).allMatch(List::isEmpty);
    }

    private void add(String id, EntityState canon, EntityState branch) {
        if (canon.status() != branch.status()) {
            statuses.add(new Fate(id, canon.status(), branch.status()));
        }
        Stream.concat(canon.traits().keySet().stream(), branch.traits().keySet().stream()).distinct()
                .forEach(trait -> level(id, trait, canon.trait(trait), branch.trait(trait)));
        swap(locations, id, canon.location(), branch.location());
        onlyIn(canon, branch).forEach(belief -> beliefs.add(new Mind(id, false, Portrait.Belief.of(belief))));
        onlyIn(branch, canon).forEach(belief -> beliefs.add(new Mind(id, true, Portrait.Belief.of(belief))));
    }

    private void level(String id, String trait, double canon, double branch) {
        if (canon != branch) {
            levels.add(new Level(id, trait, canon, branch));
        }
    }

    private static void swap(List<Swap> swaps, String id, @Nullable String canon, @Nullable String branch) {
        if (!Objects.equals(canon, branch)) {
            swaps.add(new Swap(id, canon, branch));
        }
    }

    private static Stream<BeliefFact> onlyIn(EntityState one, EntityState other) {
        Set<List<String>> held = other.beliefs().stream().map(belief -> List.of(belief.target(), belief.text()))
                .collect(Collectors.toSet());
        return one.beliefs().stream().filter(belief -> !held.contains(List.of(belief.target(), belief.text())));
    }
}
