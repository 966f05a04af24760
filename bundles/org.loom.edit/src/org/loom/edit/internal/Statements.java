package org.loom.edit.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.facts.BadInputException;
import org.loom.model.CausalEdge;
import org.loom.model.Channel;
import org.loom.model.Consequence;
import org.loom.model.Event;
import org.loom.model.Handover;
import org.loom.model.LevelChange;
import org.loom.model.Link;
import org.loom.model.Member;
import org.loom.model.Node;
import org.loom.model.Occurrence;
import org.loom.model.Passage;
import org.loom.model.Relationship;
import org.loom.model.Snapshot;

/** Finds the clauses that state a connection. */
final class Statements {
    private Statements() {
    }

    /**
     * Those of one kind between two nodes, in the order that {@link Connection#index()} counts. The parts of one
     * relationship, condition or membership all belong to the first.
     */
    static List<EObject> between(WorldText text, ConnectionKind kind, String source, String target) {
        Stream<? extends EObject> all = switch (kind) {
            case CONDITION -> EcoreUtil2.getAllContentsOfType(text.node(target), Occurrence.class).stream()
                    .filter(term -> is(term.getSubject(), source));
            case RELATIONSHIP -> text.node(source).eContents().stream()
                    .filter(part -> part instanceof Relationship line && is(line.getTarget(), target));
            case MEMBER -> text.node(source) instanceof Channel channel
                    ? channel.getMembers().stream().filter(member -> is(member.getParticipant(), target))
                    : Stream.empty();
            case PATH -> text.all(Passage.class).stream()
                    .filter(path -> is(path.getSource(), source) && is(path.getTarget(), target));
            default -> links(text).filter(link -> kindOf(link) == kind && is(end(link, true), source)
                    && is(end(link, false), target));
        };
        return all.map(EObject.class::cast).sorted(Comparator.comparing((EObject part) -> text.source(part).file())
                .thenComparingInt(part -> text.span(part).offset())).toList();
    }

    /** What states one connection. Empty only for a relationship that no more than events state. */
    static List<EObject> of(WorldText text, Connection connection) {
        List<EObject> all = between(text, connection.kind(), connection.source(), connection.target());
        boolean inParts = Set.of(ConnectionKind.CONDITION, ConnectionKind.RELATIONSHIP, ConnectionKind.MEMBER)
                .contains(connection.kind());
        int count = !inParts ? all.size() : all.isEmpty() && shifts(text, connection).isEmpty() ? 0 : 1;
        if (connection.index() < 0 || connection.index() >= count) {
            throw new BadInputException("There is no " + connection + ".");
        }
        return inParts ? all : List.of(all.get(connection.index()));
    }

    /** The clauses of events that move a relationship. */
    static List<Link> shifts(WorldText text, Connection connection) {
        return links(text).filter(link -> connection.kind() == ConnectionKind.RELATIONSHIP
                && kindOf(link) == ConnectionKind.SHIFT && is(end(link, false), connection.source())
                && is((Node) link.eGet(link.eClass().getEStructuralFeature("counterpart")), connection.target()))
                .toList();
    }

    /** The feature in which a clause names one of its ends. Empty if that end is the node that it stands in. */
    static Optional<EStructuralFeature> feature(EObject clause, boolean source) {
        String name;
        if (clause instanceof CausalEdge || clause instanceof Passage) {
            name = source ? "source" : "target";
        } else if (clause instanceof Occurrence) {
            name = source ? "subject" : "";
        } else {
            name = source ? "" : clause instanceof Handover ? "object" : clause instanceof Consequence ? "subject"
                    : clause instanceof Member ? "participant" : "target";
        }
        return Optional.ofNullable(clause.eClass().getEStructuralFeature(name)).filter(clause::eIsSet);
    }

    private static Node end(EObject clause, boolean source) {
        return (Node) feature(clause, source).map(clause::eGet).orElseGet(clause::eContainer);
    }

    private static Stream<Link> links(WorldText text) {
        return Stream.concat(text.all(CausalEdge.class).stream(), text.all(Event.class).stream()
                .flatMap(event -> event.getLinks().stream()).filter(link -> !(link instanceof Snapshot)));
    }

    private static ConnectionKind kindOf(Link link) {
        if (link instanceof CausalEdge edge) {
            return ConnectionKind.of(edge.getModality());
        }
        return link instanceof LevelChange change && change.getCounterpart() != null ? ConnectionKind.SHIFT
                : ConnectionKind.CONSEQUENCE;
    }

    private static boolean is(@Nullable Node reference, String name) {
        return reference != null && name.equals(reference.getName());
    }
}
