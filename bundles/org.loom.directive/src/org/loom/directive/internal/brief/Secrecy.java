package org.loom.directive.internal.brief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import com.google.common.collect.Lists;
import org.loom.directive.Brief;
import org.loom.directive.Directive;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.model.EventKind;
import org.loom.narrative.Effect;
import org.loom.story.Story;

/** What the characters must not learn in a stretch, and which channels the reader must not see. */
final class Secrecy {
    private static final int GUARDS = 10;
    private static final int UTTERANCES = 20;

    private record Gap(String character, String event) {
    }

    private Secrecy() {
    }

    /** What the directive names; then the story's secrets, for those present; then the other gaps that make irony. */
    static List<Brief.Guard> guards(Discretion names) {
        Stretch stretch = names.stretch();
        Story story = stretch.story();
        List<Gap> stated = new ArrayList<>();
        Set<String> guarded = new LinkedHashSet<>();
        for (Directive.Ignorance ignorance : stretch.aims().unaware()) {
            String who = story.entity(ignorance.character()).id();
            String event = ignorance.event();
            guarded.add(who);
            if (event != null) {
                stated.add(new Gap(who, story.event(event).id()));
            }
        }
        guarded.addAll(stretch.present());
        List<EventFact> secrets = Lists.reverse(stretch.knowledge().secrets()).stream()
                .filter(event -> story.chronology().after(event).compareTo(stretch.point().moment()) <= 0).toList();
        Stream<Gap> kept = guarded.stream().flatMap(who -> secrets.stream().map(event -> new Gap(who, event.id())));
        Stream<Gap> ironic = stretch.parts(Effect.DRAMATIC_IRONY).stream()
                .filter(part -> stretch.aims().targets(Effect.DRAMATIC_IRONY) && guarded.contains(part.character()))
                .map(part -> new Gap(Objects.requireNonNull(part.character()), Objects.requireNonNull(part.node())));
        Stream<Gap> found = Stream.concat(kept, ironic).distinct()
                .filter(gap -> !stretch.knowledge().ofCharacter(gap.character(), gap.event(), stretch.point()).knows())
                .limit(GUARDS);
        return Stream.concat(stated.stream(), found)
                .map(gap -> new Brief.Guard(names.mention(gap.character()), names.mention(gap.event()))).distinct()
                .toList();
    }

    static List<Brief.HiddenChannel> channels(Discretion names) {
        Stretch stretch = names.stretch();
        Story story = stretch.story();
        Map<String, EventFact> firstUses = new HashMap<>();
        story.told().forEach(event -> firstUses.putIfAbsent(event.speech().channel(), event));
        List<Brief.HiddenChannel> hidden = new ArrayList<>();
        for (ChannelFact channel : story.facts().channels()) {
            EventFact first = firstUses.get(channel.id());
            List<String> deaf = channel.participants().stream()
                    .filter(id -> channel.intelligibilityFor(id) < ChannelFact.UNDERSTOOD).toList();
            if (first == null ? !deaf.isEmpty() : !stretch.isTold(first)) {
                hidden.add(new Brief.HiddenChannel(names.mention(channel.id()), names.mentions(channel.participants()),
                        first == null ? null : Long.valueOf(first.told()), names.mentions(deaf)));
            }
        }
        story.told().stream().filter(event -> event.kind() == EventKind.UTTERANCE && !stretch.isTold(event))
                .limit(UTTERANCES).forEach(event -> hidden.add(new Brief.HiddenChannel(names.mention(event.id()),
                        names.mentions(Stream.concat(event.agents().stream(), event.speech().addressees().stream())
                                .toList()), event.told(), List.of())));
        return hidden;
    }
}
