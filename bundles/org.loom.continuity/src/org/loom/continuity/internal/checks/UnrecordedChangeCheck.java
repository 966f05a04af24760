package org.loom.continuity.internal.checks;

import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.NodeKind;
import org.loom.facts.SnapshotFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.model.Modality;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** An edge says that an event moves a trait, and the character's timeline does not show it. */
@Component(service = Check.class)
public final class UnrecordedChangeCheck extends TasteCheck {
    private static final String CODE = "unrecorded-change";

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        for (EntityFact entity : story.facts().entities()) {
            Set<String> triggers = new HashSet<>();
            NavigableMap<Long, SnapshotFact> dated = new TreeMap<>();
            for (SnapshotFact change : entity.timeline()) {
                triggers.add(change.trigger());
                dated.put(change.time(), change);
            }
            for (EdgeFact edge : story.edgesInto(entity.id())) {
                long due = edge.time() + edge.delay();
                if (movesTrait(edge, story) && !triggers.contains(edge.source())
                        && Stream.of(due - 1, due, due + 1).noneMatch(dated::containsKey)) {
                    findings.accept(Finding.info(CODE, edge.source() + " pushes " + entity.id() + "'s " + edge.trait()
                            + ", but no change of " + entity.id() + " is recorded then, so canon does not show it.",
                            edge.meta().origin(), edge.source(), entity.id()));
                }
            }
        }
    }

    private static boolean movesTrait(EdgeFact edge, Story story) {
        return edge.modality() == Modality.MUTATION && edge.trait() != null && edge.delta() != null
                && story.is(edge.source(), NodeKind.EVENT) && story.inCanon(edge);
    }
}
