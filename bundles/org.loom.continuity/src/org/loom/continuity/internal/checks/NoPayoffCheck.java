package org.loom.continuity.internal.checks;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.loom.continuity.internal.Reports;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Chekhov's gun: an object, a channel or a lie is set up, and nothing comes of it. */
@Component(service = Check.class)
public final class NoPayoffCheck extends TasteCheck {
    private static final String CODE = "no-payoff";

    @Override
    void advise(Story story, Consumer<Finding> findings) {
        Set<String> consequential = involved(story);
        story.facts().edges().forEach(edge -> consequential.add(edge.source()));
        Set<String> used = new HashSet<>(consequential);
        for (EventFact event : story.events()) {
            used.addAll(Scenes.named(event));
            used.add(event.speech().channel());
        }
        story.facts().passages().forEach(passage -> used.add(passage.barrier()));
        used.addAll(story.routes().keys());
        for (EntityFact entity : story.facts().entities()) {
            Stream.concat(entity.beliefs().stream(),
                    entity.timeline().stream().flatMap(change -> change.entity().beliefs().stream()))
                    .forEach(belief -> used.addAll(Arrays.asList(belief.channel(), belief.event())));
        }
        BiConsumer<NodeFact, String> report = (node, what) -> findings
                .accept(Finding.info(CODE, node.id() + what, node.nameOrigin(), node.id()));
        story.facts().objects().stream().filter(object -> !used.contains(object.id()))
                .forEach(object -> report.accept(object, " is set up, but no event needs, changes or mentions it."));
        story.facts().channels().stream().filter(channel -> !used.contains(channel.id()))
                .forEach(channel -> report.accept(channel, " is set up, but nothing is ever said over it."));
        story.canon().stream().filter(event -> Reports.isLie(event) && !used.contains(event.id()))
                .forEach(lie -> report.accept(lie, " is a lie, but nobody believes it, acts on it or exposes it."));
    }
}
