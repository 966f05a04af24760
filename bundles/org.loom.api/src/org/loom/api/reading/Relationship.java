package org.loom.api.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.States;
import org.loom.model.Axis;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * How one character stands toward another. An axis that the world never sets is null.
 */
public record Relationship(String sourceEntityId, String sourceName, String targetEntityId, String targetName,
        @Nullable Double affinity, @Nullable Double fear, @Nullable Double powerDynamic) {

    /**
     * @param entity null for all; else those from and toward this one
     * @param at a fabula time, or an event (just after it); null for the end
     */
    public static List<Relationship> of(World world, @Nullable String entity, @Nullable String at) {
        Story story = world.story();
        String id = entity == null ? null : story.entity(entity).id();
        return at(story, at == null ? Moment.END : States.moment(story, at)).stream()
                .filter(each -> id == null || id.equals(each.sourceEntityId) || id.equals(each.targetEntityId))
                .toList();
    }

    static List<Relationship> at(Story story, Moment moment) {
        StoryState state = story.at(moment);
        Map<List<String>, Map<Axis, Double>> pairs = new LinkedHashMap<>();
        story.histories().axes().keySet().forEach(key -> pairs.computeIfAbsent(List.of(key.source(), key.target()),
                pair -> new EnumMap<>(Axis.class)).put(key.axis(), state.axis(key)));
        List<Relationship> all = new ArrayList<>();
        pairs.forEach((pair, axes) -> all.add(new Relationship(pair.get(0), story.name(pair.get(0)), pair.get(1),
                story.name(pair.get(1)), axes.get(Axis.AFFINITY), axes.get(Axis.FEAR), axes.get(Axis.POWER_DYNAMIC))));
        return all;
    }
}
