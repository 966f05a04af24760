package org.loom.continuity.internal.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.loom.facts.RelationshipFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Two characters have a relationship that no event moves, in either direction. */
@Component(service = Check.class)
public final class StaticRelationshipCheck extends TasteCheck {
    private static final String CODE = "static-relationship";

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        Set<List<String>> settled = new HashSet<>();
        story.histories().axes().forEach((key, history) -> {
            if (!history.changes().isEmpty()) {
                settled.add(pair(key.source(), key.target()));
            }
        });
        for (RelationshipFact tie : story.facts().relationships()) {
            if (tie.metrics().values().stream().anyMatch(RelationshipFact.Metric::observed)
                    && !tie.source().equals(tie.target()) && settled.add(pair(tie.source(), tie.target()))) {
                findings.accept(Finding.info(CODE, "No event moves the relationship between " + tie.source() + " and "
                        + tie.target() + ".", tie.meta().origin(), tie.source(), tie.target()));
            }
        }
    }

    private static List<String> pair(String one, String other) {
        return Stream.of(one, other).sorted().toList();
    }
}
