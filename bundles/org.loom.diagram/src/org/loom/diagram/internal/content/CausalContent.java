package org.loom.diagram.internal.content;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.Layer;
import org.loom.diagram.internal.content.DiagramEdge.Heads;
import org.loom.diagram.internal.content.DiagramEdge.Note;
import org.loom.diagram.internal.content.DiagramNode.State;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.NodeKind;
import org.loom.facts.WorldTraitFact;
import org.loom.model.Evidence;
import org.loom.model.Modality;
import org.loom.story.Story;

/**
 * Events and what joins them. A line to one box for each character would tie every event to every other, so needs and
 * consequences are chips beside their event. So is a cause that lies too far back for the eye to follow its line.
 */
final class CausalContent {
    private static final int FAR = 80;
    private static final double HEAVIEST = EdgeFact.weightOf(Evidence.STRONG);
    private static final double CONDITION_WEIGHT = 0.33;

    private final Draft draft;
    private final Story story;
    private final EffectWords words;
    private final Map<String, Integer> order = new HashMap<>();

    CausalContent(Draft draft) {
        this.draft = draft;
        story = draft.story();
        words = new EffectWords(story);
    }

    void fill() {
        if (draft.query().shows(Layer.PRESSURES)) {
            story.facts().worldTraits().forEach(trait -> addState(trait.id()));
            story.facts().edges().stream().filter(edge -> edge.modality() == Modality.AMBIENT_PROPAGATION)
                    .forEach(edge -> List.of(edge.source(), edge.target()).forEach(this::addState));
        }
        List<EventFact> events = draft.events();
        for (EventFact event : events) {
            order.put(event.id(), order.size());
            draft.add(DiagramNode.of(event, story.name(event.id()),
                    Draft.caption(event.id().equals(story.name(event.id())) ? "" : event.id(), "time " + event.time()),
                    draft.stateOf(event)));
        }
        Draft.inTextOrder(story.facts().edges(), EdgeFact::meta).forEach(this::addEdge);
        if (draft.query().shows(Layer.CONDITIONS)) {
            events.forEach(event -> conditions(event).forEach((cause, wanted) -> addCondition(cause, wanted, event)));
        }
    }

    /** The events that a {@code when} names, each with whether it is wanted or, under a "not", unwanted. */
    static Map<String, Boolean> conditions(EventFact event) {
        Map<String, Boolean> named = new LinkedHashMap<>();
        Formula when = event.when();
        if (when != null) {
            collect(when, true, named);
        }
        return named;
    }

    private static void collect(Formula formula, boolean wanted, Map<String, Boolean> named) {
        if (formula instanceof Formula.Occurs occurs) {
            named.putIfAbsent(occurs.event(), wanted);
        }
        formula.operands().forEach(operand -> collect(operand, wanted != formula instanceof Formula.Not, named));
    }

    private void addState(String id) {
        story.find(id).filter(node -> draft.inFocus(id) && !(node instanceof EventFact)).ifPresent(node -> {
            String level = node instanceof WorldTraitFact
                    ? "magnitude " + EffectWords.number(draft.state().worldTrait(id).magnitude().value()) : "";
            draft.add(DiagramNode.of(node, story.name(id), Draft.caption(id.equals(story.name(id)) ? "" : id, level),
                    State.PRESENT));
        });
    }

    private void addEdge(EdgeFact edge) {
        Connection connection = draft.next(ConnectionKind.of(edge.modality()), edge.source(), edge.target());
        DiagramEdge line = new DiagramEdge(connection, edge.source(), edge.target(), Look.of(edge.modality()),
                edge.weight() / HEAVIEST, stateOf(edge.source(), edge.target()), Heads.TARGET, List.of(),
                edge.meta().origin());
        switch (edge.modality()) {
            case CHAIN_REACTION -> addCause(connection, line);
            case AMBIENT_PROPAGATION -> {
                if (draft.query().shows(Layer.PRESSURES)) {
                    draft.add(line);
                }
            }
            case AFFORDANCE_GATE -> {
                if (draft.query().shows(Layer.NEEDS)) {
                    addChip(connection, line, edge.target(), story.name(edge.source()));
                }
            }
            case MUTATION, MUTATION_SOCIAL -> {
                if (draft.query().shows(Layer.CONSEQUENCES)) {
                    addChip(connection, line, edge.source(), words.of(edge));
                }
            }
        }
    }

    private void addCondition(String cause, boolean wanted, EventFact event) {
        Connection connection = Connection.of(ConnectionKind.CONDITION, cause, event.id());
        addCause(connection, new DiagramEdge(connection, cause, event.id(), Look.CONDITION, CONDITION_WEIGHT,
                stateOf(cause, event.id()), Heads.TARGET, wanted ? List.of() : List.of(new Note("not", Look.CONDITION)),
                event.meta().origin().near("when")));
    }

    private void addCause(Connection connection, DiagramEdge line) {
        if (draft.has(line.from()) && order.getOrDefault(line.to(), 0) - order.getOrDefault(line.from(), 0) > FAR) {
            addChip(connection, line, line.to(), (line.notes().isEmpty() ? "" : "not ") + line.from());
        } else {
            draft.add(line);
        }
    }

    private void addChip(Connection connection, DiagramEdge line, String event, String text) {
        if (order.containsKey(event)) {
            String id = "\0" + connection;
            boolean input = event.equals(line.to());
            draft.add(new DiagramNode(id, line.look(), text, "", line.state(), event, connection, null, line.origin()));
            draft.add(new DiagramEdge(connection, input ? id : event, input ? event : id, line.look(), line.weight(),
                    line.state(), Heads.TARGET, List.of(), line.origin()));
        }
    }

    private State stateOf(String source, String target) {
        List<State> ends = Stream.of(source, target).filter(id -> story.is(id, NodeKind.EVENT))
                .map(id -> draft.stateOf(story.event(id))).toList();
        boolean faint = ends.stream().anyMatch(State::faint);
        if (ends.stream().anyMatch(State::dashed)) {
            return faint ? State.POSSIBLE_LATER : State.POSSIBLE;
        }
        return faint ? State.ABSENT : State.PRESENT;
    }
}
