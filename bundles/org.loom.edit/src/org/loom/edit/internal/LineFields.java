package org.loom.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.diagram.Connection;
import org.loom.dsl.internal.load.Origins;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.model.Axis;
import org.loom.model.CausalEdge;
import org.loom.model.Influence;
import org.loom.model.LoomPackage;
import org.loom.model.Metric;
import org.loom.model.Node;
import org.loom.model.Passage;
import org.loom.model.Relationship;

/** The fields of each kind of connection. */
final class LineFields {
    private static final List<String> MECHANISMS = List.of("physical", "psychological", "epistemic", "social",
            "emotional", "informational", "betrayal", "existential");

    private final Patch patch;
    private final WorldText text;
    private final Connection connection;
    private final List<EObject> clauses;

    LineFields(Patch patch, Connection connection) {
        this.patch = patch;
        this.text = patch.text();
        this.connection = connection;
        clauses = Statements.of(text, connection);
    }

    List<Setting> all() {
        return switch (connection.kind()) {
            case CONDITION -> List.of(Fields.condition(patch, text.event(connection.target())));
            case RELATIONSHIP -> Axis.VALUES.stream().map(this::axis).toList();
            case MEMBER -> List.of(new Slots(patch, clauses.get(0)).of("intelligibility", "intelligibility",
                    "From 0 to 1, and by default 1. Below 0.3 they do not understand."));
            case PATH -> path((Passage) clauses.get(0));
            default -> link(clauses.get(0));
        };
    }

    private Setting axis(Axis axis) {
        String word = axis == Axis.POWER_DYNAMIC ? "power" : axis.getLiteral();
        Optional<Metric> metric = clauses.stream().flatMap(line -> ((Relationship) line).getMetrics().stream())
                .filter(one -> one.getAxis() == axis).findFirst();
        String help = "From " + (axis == Axis.FEAR ? "0" : "-1") + " to 1, "
                + (metric.filter(Metric::isLast).isPresent() ? "at the end of the story." : "before the story.");
        return Fields.valueOf(patch, word, help, metric, true, value -> {
            if (clauses.isEmpty()) {
                Clauses.add(patch, text.node(connection.source()),
                        "toward " + Names.quoted(connection.target()) + " " + word + " " + value);
            } else {
                Relationship line = (Relationship) clauses.get(clauses.size() - 1);
                patch.append(text.span(line), (line.getMetrics().isEmpty() ? "" : " ") + word + " " + value);
            }
        });
    }

    private List<Setting> path(Passage path) {
        Slots slots = new Slots(patch, path);
        Tokens tokens = text.tokens(path);
        Origin arrow = Spans.over(tokens.after(text.spans(path, "source").get(0)),
                tokens.before(text.spans(path, "target").get(0)));
        return List.of(Slots.flag("one-way", path.isOneWay(), "Whether it leads only from its first place.",
                on -> patch.replace(arrow, on ? "->" : "<->")), slots.of("locked", "locked", "Whether it takes a key."),
                slots.of("behind", "barrier", "The door that the key must fit."),
                slots.of("since", "opens", "The time from which it exists."),
                slots.of("until", "closes", "The time at which it ceases to exist."));
    }

    private List<Setting> link(EObject link) {
        Slots slots = new Slots(patch, link);
        Origin span = text.span(link);
        List<Setting> all = new ArrayList<>();
        all.add(Setting.of("clause", Spans.text(span), List.of(), "The whole clause, as the text has it.", value -> {
            if (value.isEmpty()) {
                patch.remove(link);
            } else {
                patch.replace(span, link.eContainer() instanceof Node node ? Probe.clauses(node, value)
                        : Probe.declaration(value));
            }
        }));
        all.add(slots.of("force", "force", "From 0 to 10. By default 5."));
        all.add(slots.of("evidence", "evidence", "How firmly the story supports it. By default moderate."));
        all.add(Setting.of("mechanism", ((Influence) link).getMechanism(), MECHANISMS, "How it acts.",
                value -> setMechanism(link, value)));
        if (link instanceof CausalEdge) {
            all.add(slots.of("necessity", "necessity", "Whether its effect falls with it. By default necessary."));
            all.add(slots.of("delay", "delay", "The time before it takes effect."));
        }
        return all;
    }

    /** The usual mechanisms stand alone, and any other after the word "mechanism". */
    private void setMechanism(EObject link, String value) {
        String written = value.isEmpty() || MECHANISMS.contains(value) ? value : "mechanism " + Slots.word(value);
        List<INode> nodes = NodeModelUtils.findNodesForFeature(link, LoomPackage.Literals.INFLUENCE__MECHANISM);
        if (nodes.isEmpty()) {
            patch.append(text.span(link), written);
            return;
        }
        Origin old = Origins.of(text.source(link), nodes.get(0));
        if (nodes.get(0).getGrammarElement() instanceof RuleCall call && "Word".equals(call.getRule().getName())) {
            old = Spans.over(text.tokens(link).before(old), old);
        }
        if (written.isEmpty()) {
            patch.remove(link, old);
        } else {
            patch.replace(old, written);
        }
    }
}
