package org.loom.dsl.internal.lower;

import java.util.List;
import java.util.Map;

import org.loom.facts.BeliefFact;
import org.loom.facts.LevelFact;
import org.loom.model.Belief;
import org.loom.model.Channel;
import org.loom.model.Event;
import org.loom.model.Evidence;
import org.loom.model.Level;
import org.loom.model.Property;
import org.loom.model.Trait;
import org.loom.model.WorldTrait;

/** Lowers the levels, beliefs and properties that both nodes and snapshots hold. */
final class Values {

    private Values() {
    }

    static LevelFact level(Context context, Level level, double inertia) {
        return new LevelFact(level.getValue(), level.isSetInertia() ? level.getInertia() : inertia,
                level.getEvidence(), Context.text(level.getExtra()), context.origin(level));
    }

    /** Each trait takes the inertia that it states, else the one that it had before, else the default. */
    static Map<String, LevelFact> traits(Context context, List<Trait> traits, Map<String, LevelFact> before) {
        return context.keyed(traits, "trait", trait -> Context.text(trait.getKey()), trait -> {
            LevelFact old = before.get(trait.getKey());
            return level(context, trait, old == null ? LevelFact.TRAIT_INERTIA : old.inertia());
        });
    }

    static LevelFact magnitude(Context context, WorldTrait trait) {
        return trait.getMagnitude() != null ? level(context, trait.getMagnitude(), LevelFact.WORLD_TRAIT_INERTIA)
                : new LevelFact(0.5, LevelFact.WORLD_TRAIT_INERTIA, Evidence.MODERATE, "", context.origin(trait));
    }

    static List<BeliefFact> beliefs(Context context, List<Belief> beliefs, long time) {
        return beliefs.stream().map(belief -> belief(context, belief, time, belief.getEvent(), belief.getChannel()))
                .toList();
    }

    static BeliefFact belief(Context context, Belief belief, long time, Event event, Channel channel) {
        return new BeliefFact(Context.id(belief.getTarget()), Context.text(belief.getText()), belief.getConfidence(),
                belief.getInertia(), belief.isSetEstablished() ? belief.getEstablished() : time,
                Context.idOrNull(event), Context.idOrNull(channel), belief.getEvidence(), belief.isMistaken(),
                belief.getProposition(), Context.text(belief.getExtra()), context.origin(belief));
    }

    static Map<String, String> properties(Context context, List<Property> properties) {
        return context.keyed(properties, "property", property -> Context.text(property.getKey()),
                property -> Context.text(property.getValue()));
    }
}
