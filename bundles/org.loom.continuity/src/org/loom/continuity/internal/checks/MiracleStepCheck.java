package org.loom.continuity.internal.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.EdgeFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.facts.SnapshotFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.Modality;
import org.loom.story.EntityState;
import org.loom.story.Histories;
import org.loom.story.History;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A trait, a status, an owner or a world trait changes, and neither an event nor an influence accounts for it. */
@Component(service = Check.class)
public final class MiracleStepCheck implements Check {
    private static final String CODE = "miracle-step";

    /** People drift by less than this with no cause worth telling. */
    private static final double DRIFT = 0.1;

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        if (Scenes.isBranch(story)) {
            return;
        }
        Histories histories = story.histories();
        story.facts().entities().forEach(entity -> check(entity, histories.entity(entity.id()),
                MiracleStepCheck::entitySteps, story, findings));
        story.facts().worldTraits().forEach(trait -> check(trait, histories.worldTrait(trait.id()),
                (before, after) -> step("magnitude", before.magnitude().value(), after.magnitude().value()), story,
                findings));
        story.facts().objects().forEach(object -> check(object, histories.object(object.id()),
                (before, after) -> step("owner", Objects.toString(before.owner(), "nobody"),
                        Objects.toString(after.owner(), "nobody")), story, findings));
    }

    private static <S> void check(NodeFact node, History<S> history, BiFunction<S, S, Map<String, String>> steps,
            Story story, Consumer<Finding> findings) {
        ListMultimap<String, EdgeFact> influences = ArrayListMultimap.create();
        story.edgesInto(node.id()).stream()
                .filter(edge -> story.inCanon(edge) && edge.modality() != Modality.MUTATION_SOCIAL)
                .forEach(edge -> influences.put(Objects.toString(edge.trait(), ""), edge));
        long previous = Long.MIN_VALUE;
        for (History.Entry<S> entry : history.entries()) {
            SnapshotFact change = entry.snapshot();
            long since = previous;
            previous = change.time();
            if (change.trigger() != null || change.time() <= Math.min(0, story.chronology().start())) {
                continue;
            }
            Map<String, String> unexplained = new LinkedHashMap<>(steps.apply(entry.before(), entry.after()));
            unexplained.keySet().removeIf(key -> Stream.of(key, "").map(influences::get).flatMap(List::stream)
                    .anyMatch(edge -> explains(edge, since, change.time(), story)));
            if (!unexplained.isEmpty()) {
                findings.accept(Finding.warning(CODE, node.id() + "'s "
                        + Names.list(List.copyOf(unexplained.values()), "and") + " at time " + change.time()
                        + ", but no event causes it.", change.meta().origin(), node.id()));
            }
        }
    }

    /** An event must act after the change before. A standing influence goes on acting once it has begun. */
    private static boolean explains(EdgeFact edge, long since, long time, Story story) {
        if (!story.is(edge.source(), NodeKind.EVENT)) {
            return edge.time() <= time;
        }
        long acts = story.event(edge.source()).time();
        return acts <= time && (acts > since || acts == time || acts + edge.delay() == time);
    }

    private static Map<String, String> entitySteps(EntityState before, EntityState after) {
        Map<String, String> steps = new LinkedHashMap<>(
                step("status", before.status().getLiteral(), after.status().getLiteral()));
        after.traits().forEach((name, level) -> steps.putAll(step(name, before.trait(name), level.value())));
        return steps;
    }

    private static Map<String, String> step(String what, double from, double to) {
        return Math.abs(Numbers.tidy(to - from)) < DRIFT ? Map.of() : step(what, Numbers.text(from), Numbers.text(to));
    }

    private static Map<String, String> step(String what, String from, String to) {
        return from.equals(to) ? Map.of() : Map.of(what, what + " goes from " + from + " to " + to);
    }
}
