package org.loom.diagram.internal.content;

import java.util.List;

import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.facts.Names;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Decides what a diagram shows. Both editors and the export start here. */
public final class Contents {
    private Contents() {
    }

    public static Diagram of(Story story, DiagramQuery query) {
        Draft draft = new Draft(story, query);
        switch (query.kind()) {
            case CAUSAL -> new CausalContent(draft).fill();
            case SOCIAL -> new SocialContent(draft).fill();
            case SPATIAL -> new SpatialContent(draft).fill();
            case TIMELINE -> TimelineContent.fill(draft);
        }
        return new Diagram(query, story.facts().title(), subtitle(story, query), draft.nodes(), draft.edges());
    }

    private static String subtitle(Story story, DiagramQuery query) {
        Moment moment = query.moment();
        String when;
        if (moment == null) {
            when = query.kind() == DiagramKind.SOCIAL ? ", from the start of the story to its end"
                    : query.kind() == DiagramKind.SPATIAL ? ", before the story" : "";
        } else {
            when = moment.equals(Moment.START) ? ", before the story"
                    : moment.equals(Moment.END) ? ", at the end" : ", at time " + moment.time();
        }
        List<String> focus = query.focus().stream().map(name -> story.resolve(name).id()).toList();
        return query.kind().heading() + when + (focus.isEmpty() ? "" : ", around " + Names.list(focus, "and"));
    }
}
