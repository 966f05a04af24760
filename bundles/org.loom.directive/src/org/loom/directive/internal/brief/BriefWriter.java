package org.loom.directive.internal.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import com.google.common.primitives.Doubles;
import org.loom.directive.Brief;
import org.loom.directive.Director;
import org.loom.facts.EventFact;
import org.loom.facts.Numbers;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Writes the copies of a brief. */
public final class BriefWriter {
    /** Prose cannot hit a trait's value exactly. */
    private static final double LEEWAY = 0.05;
    /** A branch can lose thousands of events at one place in the telling. The nearest in time are named. */
    private static final int FORBIDDEN = 30;

    private final Stretch stretch;
    private final Story story;
    private final Discretion names;

    private BriefWriter(Stretch stretch, Brief.Audience audience) {
        this.stretch = stretch;
        story = stretch.story();
        names = new Discretion(stretch, audience);
    }

    public static Director.Staging both(Stretch stretch) {
        return new Director.Staging(stretch.story(), new BriefWriter(stretch, Brief.Audience.RENDERER).brief(),
                new BriefWriter(stretch, Brief.Audience.AUDITOR).brief());
    }

    private Brief brief() {
        Brief typed = new Brief(names.audience(), stretch.aims().targets(),
                names.mentions(stretch.aims().cast()), stretch.window(),
                stretch.events().stream().map(this::beat).toList(), mustNot(), Secrecy.guards(names), envelopes(),
                names.seesAll() ? Secrecy.channels(names) : List.of(), Blocks.of(names), List.of());
        return new Brief(typed.audience(), typed.targets(), typed.cast(), typed.syuzhetWindow(), typed.mustEvents(),
                typed.mustNotEvents(), typed.mustNotLearn(), typed.traitEnvelopes(), typed.hiddenChannels(),
                typed.blocks(), Instructions.of(typed));
    }

    private Brief.Beat beat(EventFact event) {
        EventFact.Speech speech = event.speech();
        String channel = speech.channel();
        Optional<String> place = story.placeOf(event);
        return new Brief.Beat(names.mention(event.id()), event.told(), event.time(), event.kind(),
                names.mentions(event.agents()), names.mentions(event.targets()),
                place.isEmpty() ? null : names.mention(place.get()), names.mentions(speech.addressees()),
                channel == null ? null : names.mention(channel), speech.content(), names.truth(event));
    }

    private List<Brief.Mention> mustNot() {
        Brief.Window window = stretch.window();
        double now = stretch.point().moment().time();
        return story.events().stream().filter(event -> event.possible() && event.told() >= window.from() - 1
                && event.told() <= window.to() && !names.hides(event.id()))
                .sorted(Comparator.comparingDouble(event -> Math.abs(event.time() - now))).limit(FORBIDDEN)
                .sorted(Comparator.comparingInt(story.chronology()::rank)).map(event -> names.mention(event.id()))
                .toList();
    }

    private List<Brief.Envelope> envelopes() {
        List<StoryState> states = stretch.states();
        List<Brief.Envelope> envelopes = new ArrayList<>();
        for (String character : stretch.present()) {
            states.get(states.size() - 1).entity(character).traits().forEach((trait, level) -> {
                double[] values = states.stream().mapToDouble(state -> state.entity(character).trait(trait)).toArray();
                envelopes.add(new Brief.Envelope(names.mention(character), trait, values[0], level.value(),
                        Numbers.unit(Numbers.tidy(Doubles.min(values) - LEEWAY)),
                        Numbers.unit(Numbers.tidy(Doubles.max(values) + LEEWAY)), level.inertia()));
            });
        }
        return envelopes;
    }
}
