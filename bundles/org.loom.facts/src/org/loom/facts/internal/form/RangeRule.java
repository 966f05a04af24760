package org.loom.facts.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.loom.facts.AxisKey;
import org.loom.facts.BeliefFact;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.LevelFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.Origin;
import org.loom.facts.RelationshipFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.StyleFact;
import org.loom.facts.WorldTraitFact;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** Numbers stay within their ranges. */
final class RangeRule {
    private static final double MAX_INTENSITY = 10;
    private static final long MIN_WORDS = 20;

    /** The largest time or index that JSON holds exactly, with room to add two of them. */
    private static final double MAX_WHOLE = 999_999_999_999_999d;

    private final Consumer<Finding> findings;

    private RangeRule(Consumer<Finding> findings) {
        this.findings = findings;
    }

    static void check(Survey survey, Consumer<Finding> findings) {
        RangeRule rule = new RangeRule(findings);
        Facts facts = survey.facts();
        facts.nodes().forEach(rule::node);
        facts.edges().forEach(rule::edge);
        facts.relationships().forEach(rule::relationship);
        StyleFact style = facts.style();
        if (style != null) {
            rule.bounds(style.origin()).atLeast("The least number of words", style.minWords(), MIN_WORDS);
            rule.bounds(style.origin()).atLeast("The greatest number of words", style.maxWords(), style.minWords());
        }
    }

    private void node(NodeFact node) {
        Bounds bounds = bounds(node.meta().origin(), node.id());
        if (node instanceof LocationFact location) {
            location.ambients().forEach((name, ambient) -> {
                bounds.at(ambient.origin()).unit("The ambient value " + Names.quoted(name), ambient.value());
                bounds.at(ambient.origin()).unit("Volatility", ambient.volatility());
            });
        } else if (node instanceof EntityFact entity) {
            mind(bounds, entity.traits(), entity.beliefs());
        } else if (node instanceof WorldTraitFact trait) {
            level(bounds, "A magnitude", trait.magnitude());
        } else if (node instanceof ChannelFact channel) {
            channel.intelligibility().values().forEach(value -> bounds.unit("Intelligibility", value));
        } else if (node instanceof EventFact event) {
            bounds.between("Intensity", event.intensity(), 0, MAX_INTENSITY);
            bounds.between("A time", event.time(), -MAX_WHOLE, MAX_WHOLE);
            bounds.between("A place in the telling", event.told(), -MAX_WHOLE, MAX_WHOLE);
        }
        node.timeline().forEach(snapshot -> snapshot(bounds.at(snapshot.meta().origin()), snapshot));
    }

    private static void snapshot(Bounds bounds, SnapshotFact snapshot) {
        mind(bounds, snapshot.entity().traits(), snapshot.entity().beliefs());
        for (SnapshotFact.Rethinking rethinking : snapshot.entity().rethought()) {
            bounds.unit("Confidence", rethinking.confidence());
            Double inertia = rethinking.inertia();
            if (inertia != null) {
                bounds.unit("Inertia", inertia);
            }
        }
        LevelFact magnitude = snapshot.worldTrait().magnitude();
        if (magnitude != null) {
            level(bounds, "A magnitude", magnitude);
        }
    }

    private static void mind(Bounds bounds, Map<String, LevelFact> traits, List<BeliefFact> beliefs) {
        traits.forEach((name, level) -> level(bounds, "The trait " + Names.quoted(name), level));
        for (BeliefFact belief : beliefs) {
            bounds.at(belief.origin()).unit("Confidence", belief.confidence());
            bounds.at(belief.origin()).unit("Inertia", belief.inertia());
        }
    }

    private static void level(Bounds bounds, String what, LevelFact level) {
        bounds.at(level.origin()).unit(what, level.value());
        bounds.at(level.origin()).unit("Inertia", level.inertia());
    }

    private void edge(EdgeFact edge) {
        Bounds bounds = bounds(edge.meta().origin(), edge.target(), edge.source());
        bounds.between("Force", edge.force(), 0, EdgeFact.MAX_FORCE);
        bounds.lenient().atLeast("A delay", edge.delay(), 0);
        Double delta = edge.delta();
        if (delta != null) {
            // Whatever a push moves is clamped afterwards.
            (Double.isFinite(delta) ? bounds.lenient() : bounds).between("A push", delta, -1, 1);
        }
        Double result = edge.result();
        if (result != null) {
            Optional<AxisKey> axis = edge.axis();
            bounds.between(axis.map(RangeRule::name).orElse("A new value"), result,
                    axis.map(AxisKey::lowest).orElse(-1.0), 1);
        }
    }

    private void relationship(RelationshipFact bond) {
        bond.metrics().forEach((axis, metric) -> {
            AxisKey key = new AxisKey(bond.source(), bond.target(), axis);
            Bounds bounds = bounds(metric.origin(), bond.source(), bond.target());
            // The interchange format lets any axis go down to -1, fear too.
            boolean imported = metric.last() && Math.abs(metric.value()) <= 1;
            (imported ? bounds.lenient() : bounds).between(name(key), metric.value(), key.lowest(), 1);
            bounds.unit("Inertia", metric.inertia());
        });
    }

    static String name(AxisKey key) {
        return switch (key.axis()) {
            case AFFINITY -> "Affinity";
            case FEAR -> "Fear";
            case POWER_DYNAMIC -> "Power";
        };
    }

    private Bounds bounds(Origin origin, String... nodes) {
        return new Bounds(findings, Severity.ERROR, origin, List.of(nodes));
    }
}
