package org.loom.dsl.printer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

import org.loom.facts.ChannelFact;
import org.loom.facts.LevelFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.Numbers;
import org.loom.facts.ObjectFact;
import org.loom.facts.PassageFact;
import org.loom.facts.WorldTraitFact;
import org.loom.model.Branch;
import org.loom.model.Directionality;
import org.loom.model.Evidence;

/**
 * Prints the setting: places, paths, objects, channels and world traits.
 *
 * @param branch that of the world
 */
record NodePrinter(Branch branch) {
    private static final double VOLATILITY = 0.3;

    /** The keyword, the name, and the label unless it follows from the name. */
    static Line head(String keyword, NodeFact node) {
        return new Line(keyword).name(node.id()).string(hasOwnLabel(node) ? node.label() : null);
    }

    String location(LocationFact place) {
        Block block = described("location", place, place.description());
        place.ambients().forEach((name, ambient) -> block.add(new Line("ambient").key(name).number(ambient.value())
                .number("volatility", ambient.volatility(), VOLATILITY).evidence(ambient.evidence())
                .with(ambient.extra())));
        return block.end(place);
    }

    String passage(PassageFact path) {
        return new Line("path").name(path.source()).name(path.twoWay() ? "<->" : "->", path.target())
                .word(path.locked(), "locked").name("behind", path.barrier()).whole("since", path.opens(), 0)
                .whole("until", path.closes()).tags(path.meta(), branch, 0).with(path.meta().extra()).toString();
    }

    String object(ObjectFact object) {
        Block block = new Block(head("object", object).tags(object.meta(), branch, 0)).name("at", object.location())
                .name("owner", object.owner());
        Clauses.properties(block, object.properties());
        for (ObjectFact.Affordance use : object.affordances()) {
            String usual = "unlock".equals(use.action()) ? "NarrativeObject" : "Entity";
            block.add(new Line("affords").key(use.action())
                    .string(usual.equals(use.targetType()) ? null : use.targetType()).with(use.extra()));
        }
        return block.end(object);
    }

    String worldTrait(WorldTraitFact trait) {
        return described("world trait", trait, trait.description())
                .add(Clauses.level(new Line("magnitude"), trait.magnitude(), LevelFact.WORLD_TRAIT_INERTIA))
                .add(!trait.category().isEmpty(), new Line("category").key(trait.category()))
                .add(!trait.domains().isEmpty(), new Line("domains").keys(trait.domains())).end(trait);
    }

    String channel(ChannelFact channel) {
        Block block = new Block(head("channel", channel).tags(channel.meta(), branch, 0));
        members(block, channel);
        return block.add(!channel.medium().isEmpty(), new Line("medium").key(channel.medium()))
                .add(channel.directionality() != Directionality.DUPLEX, new Line(channel.directionality().getLiteral()))
                .add(channel.opens() != 0, new Line("since " + channel.opens()))
                .add(channel.closes() != null, new Line("until " + channel.closes()))
                .add(channel.evidence() != Evidence.MODERATE, new Line(channel.evidence().getLiteral())).end(channel);
    }

    /** Members state their intelligibility as far as its map has them in their order. The rest follows apart. */
    private static void members(Block block, ChannelFact channel) {
        Deque<String> rated = new ArrayDeque<>(channel.intelligibility().keySet());
        List<String> members = new ArrayList<>();
        for (String member : channel.participants()) {
            members.add(member.equals(rated.peek()) ? rating(channel, rated.remove()) : Names.quoted(member));
        }
        block.add(!members.isEmpty(), new Line("between").word(String.join(", ", members)));
        rated.forEach(id -> block.add(new Line("outsider").word(rating(channel, id))
                .word(channel.participants().contains(id), "// a member, listed here to keep the imported order")));
    }

    private static String rating(ChannelFact channel, String id) {
        return Names.quoted(id) + " intelligibility " + Numbers.text(channel.intelligibilityFor(id));
    }

    private Block described(String keyword, NodeFact node, String description) {
        return new Block(head(keyword, node).string(hasOwnLabel(node) || !description.isEmpty() ? description : null)
                .tags(node.meta(), branch, 0));
    }

    private static boolean hasOwnLabel(NodeFact node) {
        return !node.label().equals(Names.words(node.id()));
    }
}
