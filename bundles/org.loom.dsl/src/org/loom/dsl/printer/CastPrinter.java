package org.loom.dsl.printer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.facts.AxisKey;
import org.loom.facts.BadInputException;
import org.loom.facts.EntityFact;
import org.loom.facts.Facts;
import org.loom.facts.LevelFact;
import org.loom.facts.Names;
import org.loom.facts.RelationshipFact;
import org.loom.model.Axis;
import org.loom.model.Status;

/** Prints the characters, each with their relationships. */
final class CastPrinter {
    private final Facts facts;
    private final AxisFold axes;
    private final ListMultimap<String, Placement<RelationshipFact>> bonds = ArrayListMultimap.create();

    CastPrinter(Facts facts, AxisFold axes) {
        this.facts = facts;
        this.axes = axes;
        Map<String, Integer> slots = new HashMap<>();
        facts.entities().forEach(entity -> slots.putIfAbsent(entity.id(), slots.size()));
        for (RelationshipFact bond : facts.relationships()) {
            if (!slots.containsKey(bond.source())) {
                throw new BadInputException(bond.meta().origin() + ": a .loom file states a relationship inside its "
                        + "character, and " + Names.quoted(bond.source()) + " is no character. Mend that first.");
            }
        }
        Set<List<String>> pairs = new HashSet<>();
        List<Placement<RelationshipFact>> placed = Placement.of(facts.relationships(),
                bond -> slots.get(bond.source()), slots.size());
        // A second line for one pair would merge with the first, unless it has a rank; and so must all before it.
        int lastRepeat = -1;
        for (int i = 0; i < placed.size(); i++) {
            lastRepeat = pairs.add(List.of(placed.get(i).fact().source(), placed.get(i).fact().target())) ? lastRepeat
                    : i;
        }
        for (int i = 0; i < placed.size(); i++) {
            Placement<RelationshipFact> bond = placed.get(i);
            bonds.put(bond.fact().source(), i > lastRepeat ? bond : new Placement<>(bond.fact(), bond.slot(), i + 1));
        }
    }

    List<String> entities() {
        return facts.entities().stream().map(this::entity).toList();
    }

    private String entity(EntityFact entity) {
        Block block = new Block(NodePrinter.head("entity", entity).tags(entity.meta(), facts.branch(), 0))
                .name("at", entity.location())
                .add(entity.status() != Status.HEALTHY, new Line(entity.status().getLiteral()))
                .add(!entity.constants().isEmpty(), new Line("always").keys(entity.constants()));
        entity.traits().forEach((name, level) -> block.add(Clauses.trait(name, level, LevelFact.TRAIT_INERTIA)));
        entity.beliefs().forEach(belief -> block.add(Clauses.belief(belief, 0)));
        bonds.removeAll(entity.id()).forEach(bond -> relationship(block, bond));
        return block.end(entity);
    }

    /** One line for each axis. The first carries what belongs to the whole relationship. */
    private void relationship(Block block, Placement<RelationshipFact> placed) {
        RelationshipFact bond = placed.fact();
        Line line = new Line("toward").name(bond.target()).tags(bond.meta(), facts.branch(), placed.rank())
                .with(bond.meta().extra());
        block.add(bond.metrics().isEmpty(), line);
        for (Map.Entry<Axis, RelationshipFact.Metric> entry : bond.metrics().entrySet()) {
            RelationshipFact.Metric metric = entry.getValue();
            block.add(line.word(EdgePrinter.axis(entry.getKey())).word(metric.last(), "finally").number(metric.value())
                    .number("inertia", metric.inertia(), RelationshipFact.Metric.DEFAULT_INERTIA)
                    .evidence(metric.evidence()).whole("updated", metric.updated(),
                            axes.lastChange(new AxisKey(bond.source(), bond.target(), entry.getKey())))
                    .word(!metric.observed(), "unobserved").with(metric.extra()));
            line = new Line("toward").name(bond.target());
        }
    }
}
