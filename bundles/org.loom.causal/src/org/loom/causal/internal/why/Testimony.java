package org.loom.causal.internal.why;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.loom.causal.calculus.Witness;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.Names;
import org.loom.story.Phrases;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Tells witnesses in the events' own labels. */
record Testimony(Cone cone) {

    Witness tell(Trial trial) {
        EventFact effect = cone.event(cone.effect());
        List<String> changed = events(trial.flipped()).map(event -> quoted(event)
                + (event.possible() ? " happened" : " not happened")).toList();
        List<String> held = events(trial.held()).map(event -> quoted(event)
                + (event.possible() ? " still not happened" : " still happened")).toList();
        String sentence = "Had " + Names.list(changed, "and")
                + (held.isEmpty() ? "" : ", and " + Names.list(held, "and")) + ", " + quoted(effect)
                + (effect.possible() ? " would have happened." : " would not have happened.");
        return new Witness(settings(trial.flipped(), true), settings(trial.held(), false), sentence, trial.because());
    }

    /** What the event's condition finds in canon, apart from other events. */
    List<String> circumstances() {
        EventFact effect = cone.event(cone.effect());
        Story story = cone.story();
        StoryState canon = story.before(effect);
        Formula when = effect.when();
        Stream<String> terms = (when == null ? List.<Formula>of() : when.terms()).stream()
                .filter(term -> !(term instanceof Formula.Occurs || term instanceof Formula.Always))
                .map(term -> Phrases.fact(term, story, canon));
        Stream<String> lacks = cone.plan().steps().stream().filter(Step.Happening.class::isInstance)
                .map(step -> ((Step.Happening) step).equation()).filter(equation -> equation.event() == effect)
                .flatMap(equation -> equation.needs().stream()).filter(need -> !need.isMet(story, canon))
                .map(need -> need.describe(story, canon));
        return Stream.concat(terms, lacks).distinct().toList();
    }

    private Map<String, Boolean> settings(BitSet ranks, boolean flipped) {
        Map<String, Boolean> settings = new LinkedHashMap<>();
        events(ranks).forEach(event -> settings.put(event.id(), event.possible() == flipped));
        return Collections.unmodifiableMap(settings);
    }

    private Stream<EventFact> events(BitSet ranks) {
        return ranks.stream().mapToObj(cone::event);
    }

    private String quoted(EventFact event) {
        return Phrases.event(event.id(), cone.story());
    }
}
