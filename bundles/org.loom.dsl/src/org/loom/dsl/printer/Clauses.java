package org.loom.dsl.printer;

import java.util.Map;

import org.loom.facts.BeliefFact;
import org.loom.facts.LevelFact;

/** The clauses that both nodes and snapshots hold. */
final class Clauses {
    static final double CONFIDENCE = 0.8;
    static final double BELIEF_INERTIA = 0.3;

    private Clauses() {
    }

    static Line trait(String name, LevelFact level, double usualInertia) {
        return level(new Line("trait").key(name), level, usualInertia);
    }

    static Line level(Line start, LevelFact level, double usualInertia) {
        return start.number(level.value()).number("inertia", level.inertia(), usualInertia).evidence(level.evidence())
                .with(level.extra());
    }

    static Line belief(BeliefFact belief, long usualTime) {
        return conviction(new Line("believes"), belief).evidence(belief.evidence())
                .whole("since", belief.established(), usualTime).name("through", belief.event())
                .name("over", belief.channel()).key("proposition", belief.proposition()).with(belief.extra());
    }

    /** What is believed, and how firmly. */
    static Line conviction(Line start, BeliefFact belief) {
        return start.name(belief.target()).string(belief.text()).word(belief.mistaken(), "mistaken")
                .number("confidence", belief.confidence(), CONFIDENCE)
                .number("inertia", belief.inertia(), BELIEF_INERTIA);
    }

    static void properties(Block block, Map<String, String> properties) {
        properties.forEach((key, value) -> block.add(new Line("property").key(key).string(value)));
    }
}
