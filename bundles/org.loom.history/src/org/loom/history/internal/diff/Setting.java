package org.loom.history.internal.diff;

import java.util.Collection;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisHistory;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.Numbers;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.model.Axis;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.ObjectState;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** The nodes of one version that are no events: as they are declared, and as they are when the story is over. */
final class Setting {
    private static final String AT_START = " at the start";
    private static final int DECIMALS = 4;

    private final StoryState end;
    private final Table<String> nodes = new Table<>();
    private final Table<String> states = new Table<>();
    private final Table<Double> traits = new Table<>();
    private final Table<Double> beliefs = new Table<>();

    /** Only the nodes that are shared with the other version are described. */
    Setting(Story story, Predicate<NodeFact> shared) {
        end = story.at(Moment.END);
        for (NodeFact node : story.facts().nodes()) {
            if (node instanceof EventFact) {
                continue;
            }
            nodes.put(node.id(), node.family().noun(), node.label());
            if (shared.test(node)) {
                describe(node);
            }
        }
        AxisHistory.of(story.facts()).forEach((key, history) -> level(key.source(),
                (key.axis() == Axis.POWER_DYNAMIC ? "power" : key.axis()) + " toward " + key.target(),
                history.initial(), history.last()));
    }

    Table<String> nodes() {
        return nodes;
    }

    Table<String> states() {
        return states;
    }

    Table<Double> traits() {
        return traits;
    }

    Table<Double> beliefs() {
        return beliefs;
    }

    static @Nullable String list(Collection<String> items) {
        return items.isEmpty() ? null : String.join(", ", items);
    }

    static String span(long opens, @Nullable Long closes) {
        return (opens == 0 ? "" : ", since " + opens) + (closes == null ? "" : ", until " + closes);
    }

    private void describe(NodeFact node) {
        String id = node.id();
        if (node instanceof EntityFact entity) {
            entity(entity, end.entity(id));
        } else if (node instanceof ObjectFact object) {
            object(nodes, id, ObjectState.initial(object), AT_START);
            object(states, id, end.object(id), "");
            nodes.put(id, "affords", list(object.affordances().stream().map(ObjectFact.Affordance::action).toList()));
        } else if (node instanceof LocationFact place) {
            nodes.put(id, "description", place.description());
            place.ambients().forEach((name, ambient) -> traits.put(id, name, ambient.value()));
        } else if (node instanceof WorldTraitFact trait) {
            nodes.put(id, "description", trait.description());
            nodes.put(id, "domains", list(trait.domains()));
            level(id, "magnitude", trait.magnitude().value(), end.worldTrait(id).magnitude().value());
        } else if (node instanceof ChannelFact channel) {
            nodes.put(id, "between", list(channel.participants()));
            nodes.put(id, "use", channel.directionality() + span(channel.opens(), channel.closes()));
            channel.intelligibility().forEach((who, value) -> traits.put(id, "intelligibility for " + who, value));
        }
    }

    private void entity(EntityFact entity, EntityState last) {
        String id = entity.id();
        nodes.put(id, "status" + AT_START, entity.status().getLiteral());
        nodes.put(id, "place" + AT_START, entity.location());
        nodes.put(id, "always", list(entity.constants()));
        states.put(id, "status", last.status().getLiteral());
        states.put(id, "place", last.location());
        last.traits().forEach((name, level) -> level(id, name,
                entity.traits().containsKey(name) ? entity.traits().get(name).value() : null, level.value()));
        last.beliefs().forEach(belief -> beliefs.put(id, Names.string(belief.text()) + " of " + belief.target(),
                belief.confidence()));
    }

    private static void object(Table<String> table, String id, ObjectState state, String when) {
        table.put(id, "place" + when, state.location());
        table.put(id, "owner" + when, state.owner());
        state.properties().forEach((key, value) -> table.put(id, "property " + key + when, value));
    }

    private void level(String id, String name, @Nullable Double first, double last) {
        traits.put(id, name + AT_START, first == null ? null : Double.valueOf(Numbers.text(first, DECIMALS)));
        traits.put(id, name, Double.valueOf(Numbers.text(last, DECIMALS)));
    }
}
