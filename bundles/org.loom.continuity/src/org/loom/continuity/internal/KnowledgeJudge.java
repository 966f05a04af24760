package org.loom.continuity.internal;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.continuity.Awareness;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Point;
import org.loom.facts.Formula;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.loom.story.TermJudge;
import org.osgi.service.component.annotations.Component;

/** Answers {@code expect X knows E} and {@code expect reader knows E}. */
@Component(service = TermJudge.class)
public final class KnowledgeJudge implements TermJudge {

    @Override
    public Optional<Verdict> judge(Formula term, Subject world, @Nullable String anchor) {
        if (!(term instanceof Formula.Knows knows)) {
            return Optional.empty();
        }
        Story story = Story.of(world);
        Knowledge knowledge = world.view(Knowledge.class, unseen -> Knowledge.of(story));
        Point point = anchor == null ? Point.END : Point.after(story, story.event(anchor));
        String knower = knows.knower();
        Awareness awareness = knower == null ? knowledge.ofReader(knows.event(), point)
                : knowledge.ofCharacter(knower, knows.event(), point);
        String why = story.event(knows.event()).possible() ? " (it does not happen)"
                : awareness.ground().map(ground -> " (" + ground.quoting() + ")").orElse("");
        return Optional.of(new Verdict(awareness.knows(), (knower == null ? "the reader" : knower) + " "
                + awareness.verdict().words() + " " + knows.event() + why));
    }
}
