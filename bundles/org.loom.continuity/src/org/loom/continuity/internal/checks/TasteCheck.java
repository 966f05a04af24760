package org.loom.continuity.internal.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.NodeFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.Story;

/** A matter of taste. It is only an info, and is not raised on a branch, whose loose ends are no author's. */
abstract class TasteCheck implements Check {

    /** A world with fewer events is a sketch, in which nothing has had room to pay off. */
    private static final int SKETCH = 3;

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        if (story.canon().size() >= SKETCH && !Scenes.isBranch(story)) {
            advise(story, findings);
        }
    }

    abstract void advise(Story story, Consumer<Finding> findings);

    /** The nodes that events change, or that their conditions ask about, and the events that change anything. */
    static Set<String> involved(Story story) {
        Set<String> involved = new HashSet<>();
        for (NodeFact node : story.facts().nodes()) {
            node.timeline().stream().map(SnapshotFact::trigger).filter(Objects::nonNull)
                    .forEach(trigger -> involved.addAll(List.of(Scenes.nodes(node.id(), trigger))));
        }
        for (EventFact event : story.events()) {
            Formula when = event.when();
            for (Formula term : when == null ? List.<Formula>of() : when.terms()) {
                involved.addAll(askedAbout(term));
            }
        }
        return involved;
    }

    private static List<String> askedAbout(Formula term) {
        if (term instanceof Formula.Occurs occurs) {
            return List.of(occurs.event());
        } else if (term instanceof Formula.TruthIs is) {
            return List.of(is.event());
        } else if (term instanceof Formula.Has has) {
            return List.of(has.object());
        } else if (term instanceof Formula.IsAt at) {
            return List.of(at.subject());
        }
        return term instanceof Formula.IsOpen open ? List.of(open.channel()) : List.of();
    }
}
