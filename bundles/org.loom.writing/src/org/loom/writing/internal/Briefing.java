package org.loom.writing.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.collect.Lists;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.directive.Director;
import org.loom.directive.Excerpt;
import org.loom.facts.AxisKey;
import org.loom.facts.BeliefFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.facts.StyleFact;
import org.loom.model.Axis;
import org.loom.model.Density;
import org.loom.model.Form;
import org.loom.narrative.ScoreSettings;
import org.loom.story.EntityState;
import org.loom.story.History;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.writing.Assignment;
import org.loom.writing.Manner;
import org.loom.writing.QueryType;
import org.loom.writing.SceneBrief;

/** Adds to the renderer's copy of a brief what it needs to set the scene, and nothing that the reader may not know. */
public final class Briefing {
    private static final int RECAP = 8;
    private static final int BELIEFS = 5;
    private static final long FEWEST_WORDS = 500;
    private static final long MOST_WORDS = 2000;
    private static final double NOTICEABLE = 0.1;

    private final Excerpt excerpt;
    private final Story story;
    private final Moment opening;

    private Briefing(Excerpt excerpt) {
        this.excerpt = excerpt;
        story = excerpt.story();
        opening = excerpt.events().isEmpty() ? excerpt.close() : story.chronology().before(excerpt.events().get(0));
    }

    /**
     * @param hidden what evidence adds to each character's traits
     * @param scene the event that the scene was asked for by, whose place a lull takes
     */
    public static Assignment of(QueryType type, Excerpt excerpt, Director.Staging staging, Manner manner,
            Map<String, Map<String, Double>> hidden, @Nullable String scene) {
        Briefing briefing = new Briefing(excerpt);
        Story story = excerpt.story();
        String pov = manner.pov();
        String place = scene == null || !excerpt.events().isEmpty() ? null : story.event(scene).place();
        return new Assignment(excerpt, new SceneBrief(type, style(story.facts().style(), manner), briefing.recap(),
                excerpt.present().stream().map(briefing::player).toList(), place == null ? null : story.name(place),
                staging.renderer(), briefing.subtext(hidden), pov == null ? null : story.name(story.entity(pov).id()),
                manner.note(), manner.invent(), ""), staging.auditor(), ScoreSettings.STANDARD, null);
    }

    private static SceneBrief.Style style(@Nullable StyleFact style, Manner manner) {
        Long min = manner.minWords();
        Long max = manner.maxWords();
        long fewest = min != null ? min : style == null ? FEWEST_WORDS : style.minWords();
        long most = max != null ? max : style == null ? MOST_WORDS : style.maxWords();
        return style == null
                ? new SceneBrief.Style(Form.UNKNOWN, fewest, most, min != null, Density.MODERATE, "", null)
                : new SceneBrief.Style(style.form(), fewest, most, true, style.density(), style.voice(),
                        style.exemplar());
    }

    private List<String> recap() {
        List<EventFact> before = story.told().stream().filter(event -> event.told() < excerpt.window().from()).toList();
        return before.subList(Math.max(0, before.size() - RECAP), before.size()).stream()
                .map(event -> story.name(event.id())).toList();
    }

    /** Epithets, constants and beliefs held from the start are left out: that is where a world keeps its secrets. */
    private SceneBrief.Player player(String id) {
        EntityState state = story.at(opening).entity(id);
        String location = state.location();
        List<String> beliefs = Lists.reverse(state.beliefs()).stream()
                .filter(belief -> story.is(belief.event(), NodeKind.EVENT) && !isUntold(belief.event())
                        && !isUntold(belief.target()))
                .limit(BELIEFS).map(BeliefFact::text).toList();
        return new SceneBrief.Player(id, story.name(id), isSecret(id, EntityState::status) ? null : state.status(),
                location == null || isSecret(id, known -> Optional.ofNullable(known.location())) ? null
                        : story.name(location),
                beliefs, feelings(id));
    }

    private List<String> feelings(String id) {
        Set<AxisKey> secret = story.edgesInto(id).stream().filter(edge -> isUntold(edge.source()))
                .filter(edge -> story.event(edge.source()).time() <= opening.time())
                .flatMap(edge -> edge.axis().stream()).collect(Collectors.toSet());
        StoryState state = story.at(opening);
        return excerpt.present().stream().filter(other -> !other.equals(id)).flatMap(other -> {
            String axes = Axis.VALUES.stream().map(axis -> new AxisKey(id, other, axis))
                    .filter(key -> !secret.contains(key) && Math.abs(state.axis(key)) > NOTICEABLE)
                    .map(key -> (key.axis() == Axis.POWER_DYNAMIC ? "power" : key.axis().getLiteral()) + " "
                            + Numbers.text(state.axis(key), 2))
                    .collect(Collectors.joining(", "));
            return axes.isEmpty() ? Stream.empty() : Stream.of("Toward " + story.name(other) + ": " + axes + ".");
        }).toList();
    }

    /** Whether the last change to one aspect of a character came of an event that is still untold. */
    private boolean isSecret(String id, Function<EntityState, Object> aspect) {
        List<History.Entry<EntityState>> entries = story.histories().entity(id).entries();
        return Lists.reverse(entries).stream().filter(entry -> entry.moment().compareTo(opening) <= 0
                && !aspect.apply(entry.before()).equals(aspect.apply(entry.after()))).findFirst()
                .filter(entry -> isUntold(entry.snapshot().trigger())).isPresent();
    }

    private boolean isUntold(@Nullable String id) {
        return id != null && story.is(id, NodeKind.EVENT) && !story.event(id).possible()
                && !excerpt.isTold(story.event(id));
    }

    private List<String> subtext(Map<String, Map<String, Double>> hidden) {
        return excerpt.present().stream().flatMap(id -> hidden.getOrDefault(id, Map.of()).entrySet().stream()
                .filter(delta -> Math.abs(delta.getValue()) > NOTICEABLE && !delta.getKey().startsWith("rel."))
                .map(delta -> story.name(id) + " has " + (delta.getValue() > 0 ? "more " : "less ") + delta.getKey()
                        + " than the story so far explains."))
                .toList();
    }
}
