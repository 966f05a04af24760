package org.loom.dsl.printer;

import java.util.Optional;
import java.util.Set;

import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.model.Axis;
import org.loom.model.Necessity;

/** Prints a causal edge by itself, in its event or as a {@code link}. */
record EdgePrinter(Layout layout) {
    private static final Set<String> MECHANISMS = Set.of("physical", "psychological", "epistemic", "social",
            "emotional", "informational", "betrayal", "existential");

    Line inEvent(Placement<EdgeFact> placed) {
        EdgeFact edge = placed.fact();
        return options(switch (edge.modality()) {
            case CHAIN_REACTION -> new Line("because").name(edge.source());
            case AFFORDANCE_GATE -> new Line("needs").name(edge.source());
            default -> target(new Line(verb(edge)), edge);
        }, placed);
    }

    Line alone(Placement<EdgeFact> placed) {
        EdgeFact edge = placed.fact();
        return options(target(new Line("link").name(edge.source()).word(verb(edge)), edge), placed);
    }

    /** Ends a line with the force, evidence and mechanism of its edge. */
    static Line strength(Line line, EdgeFact edge, String usualMechanism) {
        line.number("force", edge.force(), EdgeFact.DEFAULT_FORCE).evidence(edge.evidence());
        if (edge.mechanism().equals(usualMechanism)) {
            return line;
        }
        return MECHANISMS.contains(edge.mechanism()) ? line.word(edge.mechanism())
                : line.key("mechanism", edge.mechanism());
    }

    /** The language's short word for an axis. */
    static String axis(Axis axis) {
        return axis == Axis.POWER_DYNAMIC ? "power" : axis.getLiteral();
    }

    private static String verb(EdgeFact edge) {
        return switch (edge.modality()) {
            case CHAIN_REACTION -> "causes";
            case AFFORDANCE_GATE -> "enables";
            case AMBIENT_PROPAGATION -> "sways";
            case MUTATION -> "pushes";
            case MUTATION_SOCIAL -> "shifts";
        };
    }

    private static Line target(Line line, EdgeFact edge) {
        Optional<AxisKey> key = edge.axis();
        line.member(edge.target(), key.isPresent() ? axis(key.get().axis()) : edge.trait())
                .name("toward", edge.counterpart());
        Double delta = edge.delta();
        if (delta != null) {
            line.word((delta > 0 ? "+" : "") + Numbers.text(delta));
        }
        Double result = edge.result();
        return result == null ? line : line.word("=").number(result);
    }

    private Line options(Line line, Placement<EdgeFact> placed) {
        EdgeFact edge = placed.fact();
        String usual = switch (edge.modality()) {
            case CHAIN_REACTION, AFFORDANCE_GATE -> "physical";
            case MUTATION_SOCIAL -> "social";
            case MUTATION -> layout.is(edge.target(), NodeKind.WORLD_TRAIT) ? "social" : "psychological";
            case AMBIENT_PROPAGATION -> "psychological";
        };
        return strength(line, edge, usual).word(edge.necessity(), Necessity.NECESSARY).whole("delay", edge.delay(), 0)
                .whole("since", edge.time(), layout.timeOf(edge.source(), layout.timeOf(edge.target(), 0)))
                .tags(edge.meta(), layout.facts().branch(), placed.rank()).with(edge.meta().extra());
    }
}
