package org.loom.dsl.internal.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.Meta;
import org.loom.model.Axis;
import org.loom.model.CausalEdge;
import org.loom.model.Consequence;
import org.loom.model.Element;
import org.loom.model.Event;
import org.loom.model.Handover;
import org.loom.model.Influence;
import org.loom.model.LevelChange;
import org.loom.model.Link;
import org.loom.model.Modality;
import org.loom.model.Move;
import org.loom.model.Necessity;
import org.loom.model.Node;
import org.loom.model.PropertyChange;
import org.loom.model.StatusChange;
import org.loom.model.WorldTrait;

/** Lowers the causal edges: those that are written, and one for each {@code then}. */
final class Edges {

    /** An edge, the clause that gives it, and the event at its source, if there is one. */
    record Stated(EdgeFact edge, Link clause, Event source) {
    }

    private final Context context;
    private final Clock clock;
    private final Timelines timelines;
    private final List<Stated> edges = new ArrayList<>();

    private Edges(Context context, Clock clock, Timelines timelines) {
        this.context = context;
        this.clock = clock;
        this.timelines = timelines;
    }

    /** In the order of the JSON list. A consequence that moves an axis still lacks its delta and result. */
    static List<Stated> of(Context context, Clock clock, Timelines timelines) {
        Edges all = new Edges(context, clock, timelines);
        for (Element element : context.all(Element.class)) {
            if (element instanceof CausalEdge edge) {
                all.written(edge, null);
            } else if (element instanceof Event event) {
                for (Link link : event.getLinks()) {
                    if (link instanceof CausalEdge edge) {
                        all.written(edge, event);
                    } else if (link instanceof Consequence consequence) {
                        all.implied(consequence, event);
                    }
                }
            }
        }
        all.edges.sort(Comparator.comparingLong(stated -> Context.rank(stated.clause())));
        return all.edges;
    }

    private void written(CausalEdge edge, Event holder) {
        Node source = edge.getSource() == null ? holder : edge.getSource();
        Node target = edge.getTarget() == null ? holder : edge.getTarget();
        Event from = clock.event(source);
        Event dating = from == null ? clock.event(target) : from;
        long time = edge.isSetSince() ? edge.getSince() : dating == null ? 0 : clock.time(dating);
        String usual = switch (edge.getModality()) {
            case CHAIN_REACTION, AFFORDANCE_GATE -> "physical";
            case MUTATION_SOCIAL -> "social";
            case MUTATION -> context.declared(target) instanceof WorldTrait ? "social" : "psychological";
            case AMBIENT_PROPAGATION -> "psychological";
        };
        String trait = edge.getModality() == Modality.MUTATION_SOCIAL ? axis(edge.getTrait()) : edge.getTrait();
        edges.add(new Stated(new EdgeFact(Context.id(source), Context.id(target), edge.getModality(),
                mechanism(edge, usual), edge.getForce(), edge.getEvidence(), edge.getNecessity(), time,
                edge.getDelay(), trait, edge.isSetDelta() ? edge.getDelta() : null,
                Context.idOrNull(edge.getCounterpart()), edge.isSetResult() ? edge.getResult() : null,
                context.meta(edge)), edge, from));
    }

    private void implied(Consequence change, Event event) {
        if (!timelines.accepts(change) && context.declared(Timelines.changed(change)) != null) {
            return;
        }
        String trait = "belief";
        String usual = "physical";
        Double delta = null;
        String counterpart = null;
        if (change instanceof LevelChange level) {
            counterpart = Context.idOrNull(level.getCounterpart());
            trait = level.getTrait() == null ? Draft.MAGNITUDE
                    : counterpart == null ? level.getTrait() : axis(level.getTrait());
            usual = counterpart != null || context.declared(level.getSubject()) instanceof WorldTrait ? "social"
                    : "psychological";
            delta = timelines.step(level);
        } else if (change instanceof StatusChange) {
            trait = "status";
        } else if (change instanceof Move) {
            trait = "location";
        } else if (change instanceof Handover) {
            trait = "owner";
        } else if (change instanceof PropertyChange) {
            trait = "property";
        } else {
            usual = "epistemic";
        }
        edges.add(new Stated(new EdgeFact(Context.id(event), Context.id(Timelines.changed(change)),
                counterpart == null ? Modality.MUTATION : Modality.MUTATION_SOCIAL, mechanism(change, usual),
                change.getForce(), change.getEvidence(), Necessity.NECESSARY, clock.time(event), 0, trait, delta,
                counterpart, null, new Meta(context.branch(event), "", context.origin(change))), change, event));
    }

    private static String axis(String written) {
        return written == null ? null : AxisKey.axisNamed(written).map(Axis::getLiteral).orElse(written);
    }

    private static String mechanism(Influence influence, String usual) {
        return influence.getMechanism() == null ? usual : influence.getMechanism();
    }
}
