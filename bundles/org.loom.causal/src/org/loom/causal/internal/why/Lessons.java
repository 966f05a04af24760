package org.loom.causal.internal.why;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.ImmutableIntArray;
import org.loom.causal.internal.replay.BranchState;

/**
 * Teaches the solver how state behaves, by watching the replay. Each variable of the diagram is a function of its
 * parents, so every replay shows one row of every such function: these values of the parents give that value. The
 * rows become clauses, and the replay's rules are written down nowhere else.
 */
final class Lessons {

    private record Value(int node, Object value) {
    }

    /** A question's key is the negative of its literal, which no node has. */
    private record Row(int key, ImmutableIntArray premises) {
    }

    private final Cone cone;
    private final EventClauses events;
    private final Values values;
    private final Map<Value, Integer> literals = new HashMap<>();
    private final Map<Row, Integer> rows = new HashMap<>();
    private final ListMultimap<Integer, Integer> variablesByStep = ArrayListMultimap.create();
    private final ListMultimap<Integer, EventClauses.Question> questionsByStep;

    Lessons(Cone cone, EventClauses events) {
        this.cone = cone;
        this.events = events;
        values = new Values(events.askedBeliefs());
        cone.state().stream().forEach(node -> variablesByStep.put(cone.diagram().variable(node).step(), node));
        questionsByStep = Multimaps.index(events.questions(), EventClauses.Question::step);
    }

    /** How many rows are known. */
    int size() {
        return rows.size();
    }

    /** Runs a replay, and learns from it. */
    BranchState replay(BitSet flipped, BitSet held, Trials trials) throws Budget.Spent {
        int[] seen = new int[cone.diagram().graph().size()];
        Map<Integer, Boolean> answers = new HashMap<>();
        BranchState end = trials.replay(flipped, held, watcher(seen, answers));
        // A replay with a note found no consistent branch, and what it shows is no row of any function.
        if (!answers.isEmpty() && end.log().toTrace().notes().isEmpty()) {
            cone.events().stream().forEach(rank -> seen[rank] = events.turned(rank)
                    * (end.occurs(cone.event(rank).id()) == cone.event(rank).possible() ? 1 : -1));
            cone.state().stream().forEach(node -> teach(node, cone.diagram().graph().parents(node), seen, seen[node]));
            events.questions().forEach(question -> teach(-question.literal(), question.parents(), seen,
                    answers.get(question.literal()) ? question.literal() : -question.literal()));
        }
        return end;
    }

    private ObjIntConsumer<BranchState> watcher(int[] seen, Map<Integer, Boolean> answers) {
        return (state, step) -> {
            for (int node : variablesByStep.get(step)) {
                Value value = new Value(node, values.read(cone.diagram().variable(node).slot(), state));
                seen[node] = literals.computeIfAbsent(value, unseen -> events.clauses().fresh());
            }
            questionsByStep.get(step)
                    .forEach(question -> answers.put(question.literal(), question.answer().test(state)));
        };
    }

    private void teach(int key, int[] parents, int[] seen, int conclusion) {
        int[] premises = Arrays.stream(parents).map(parent -> seen[parent]).filter(literal -> literal != 0).toArray();
        Integer earlier = rows.putIfAbsent(new Row(key, ImmutableIntArray.copyOf(premises)), conclusion);
        if (earlier == null) {
            events.clauses().implies(premises, conclusion);
        } else if (earlier != conclusion) {
            throw new IllegalStateException("The replay reads something that the causal diagram lacks, for "
                    + (key < 0 ? "a condition or a need" : cone.diagram().variable(key)));
        }
    }
}
