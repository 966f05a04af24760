package org.loom.continuity.internal.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.model.EventKind;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Most of what is done to people and things changes nothing. */
@Component(service = Check.class)
public final class NoConsequencesCheck extends TasteCheck {
    private static final String CODE = "no-consequences";
    private static final int AT_LEAST = 3;

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        Set<String> effective = new HashSet<>();
        story.facts().nodes().forEach(node -> node.timeline().forEach(change -> effective.add(change.trigger())));
        story.facts().edges().stream().filter(edge -> !story.is(edge.target(), NodeKind.EVENT))
                .forEach(edge -> effective.add(edge.source()));
        List<EventFact> deeds = story.canon().stream().filter(event -> !event.targets().isEmpty()
                && (event.kind() == EventKind.CHOICE || event.kind() == EventKind.OUTCOME)).toList();
        List<EventFact> idle = deeds.stream().filter(event -> !effective.contains(event.id())).toList();
        if (idle.size() >= AT_LEAST && idle.size() * 2 > deeds.size()) {
            EventFact first = idle.get(0);
            findings.accept(Finding.info(CODE, idle.size() + " of the " + deeds.size() + " events that are done to "
                    + "someone or something change nothing. The first is " + first.id() + ".", first.nameOrigin(),
                    first.id()));
        }
    }
}
