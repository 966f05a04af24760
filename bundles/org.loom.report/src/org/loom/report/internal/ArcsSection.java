package org.loom.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Numbers;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** For each character who changes, their traits in the order that things happen. */
public final class ArcsSection {
    private static final int MOST = 12;

    private ArcsSection() {
    }

    public static void write(Html page, Story story, List<String> cast) {
        page.add("<h2 id=\"arcs\">Trait arcs</h2>");
        List<String> changing = everyone(story, cast).stream().filter(id -> !moved(story, id).isEmpty()).toList();
        if (changing.isEmpty()) {
            page.add("<p>No character's traits change.</p>");
            return;
        }
        List<StoryState> states = new ArrayList<>(List.of(story.at(Moment.START)));
        List<String> labels = new ArrayList<>(List.of("Before the story"));
        for (EventFact event : story.canon()) {
            states.add(story.after(event));
            labels.add("Time " + event.time() + ": " + story.name(event.id()));
        }
        states.add(story.at(Moment.END));
        labels.add("The end");
        Chart chart = new Chart(IntStream.range(0, states.size()).asDoubleStream().toArray(), labels);
        page.add("<p class=\"note\">From left to right, the events as they happen. Traits that never change are left "
                + "out.</p>\n<div class=\"grid\">");
        changing.stream().limit(MOST).forEach(id -> {
            List<String> traits = moved(story, id);
            Map<String, double[]> arcs = new LinkedHashMap<>();
            traits.stream().limit(Chart.MOST_LINES).forEach(trait -> {
                double[] arc = states.stream().mapToDouble(state -> state.entity(id).trait(trait)).toArray();
                arcs.put(trait + " " + Numbers.text(arc[0], 2) + " → " + Numbers.text(arc[arc.length - 1], 2), arc);
            });
            page.add("<div><h3>%s</h3>", story.name(id));
            chart.steps(page, "The traits of " + story.name(id) + " over time", arcs);
            page.more(Chart.MOST_LINES, traits.size(), "traits", "state").add("</div>");
        });
        page.add("</div>").more(MOST, changing.size(), "characters who change", "state");
    }

    /** The cast, then the other characters. */
    static List<String> everyone(Story story, List<String> cast) {
        return Stream.concat(cast.stream(), story.facts().entities().stream().map(EntityFact::id)).distinct().toList();
    }

    private static List<String> moved(Story story, String character) {
        return story.histories().entity(character).entries().stream()
                .flatMap(entry -> entry.snapshot().entity().traits().keySet().stream()
                        .filter(trait -> entry.before().trait(trait) != entry.after().trait(trait)))
                .distinct().toList();
    }
}
