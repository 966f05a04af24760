package org.loom.narrative.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BeliefFact;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.model.EventKind;
import org.loom.story.Story;

/** What the paper's irony equation counts as knowing of an event. */
public final class Knowing {
    private Knowing() {
    }

    /** Whether the character speaks the utterance, or is addressed by it and understands. */
    public static boolean hears(String character, EventFact event, Story story) {
        EventFact.Speech speech = event.speech();
        return event.kind() == EventKind.UTTERANCE && (character.equals(speech.speaker())
                || speech.addressees().contains(character) && understands(character, speech.channel(), story));
    }

    /** What the character holds beliefs about, leaving out those that could not have reached them. */
    public static Set<String> believedIn(String character, List<BeliefFact> beliefs, Story story) {
        return beliefs.stream().filter(belief -> isValid(belief, character, story)).map(BeliefFact::target)
                .collect(Collectors.toSet());
    }

    private static boolean isValid(BeliefFact belief, String holder, Story story) {
        String event = belief.event();
        if (event != null && (!story.is(event, NodeKind.EVENT) || story.event(event).possible())) {
            return false;
        }
        String channel = belief.channel();
        if (channel == null) {
            return true;
        }
        if (!story.is(channel, NodeKind.CHANNEL)) {
            return false;
        }
        Long end = story.channel(channel).closes();
        return understands(holder, channel, story) && (end == null || end >= belief.established());
    }

    private static boolean understands(String character, @Nullable String channel, Story story) {
        return channel == null || !story.is(channel, NodeKind.CHANNEL)
                || story.channel(channel).intelligibilityFor(character) >= ChannelFact.UNDERSTOOD;
    }
}
