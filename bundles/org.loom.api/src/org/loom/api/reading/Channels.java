package org.loom.api.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.facts.ChannelFact;
import org.loom.facts.NodeKind;
import org.loom.model.Directionality;
import org.loom.model.Truth;
import org.loom.story.Story;

/** Who can talk to whom, and what they said. */
public final class Channels {
    /** @param intelligibility of each participant, from 0 to 1 */
    public record Channel(String id, String name, String medium, Directionality directionality,
            List<String> participantIds, Map<String, Double> intelligibility, long establishedAtFabula,
            @Nullable Long terminatedAtFabula, int utteranceCount) {
    }

    /** Something that is said in canon. */
    public record Utterance(String id, String description, long fabulaTime, long syuzhetIndex,
            @Nullable String speakerId, List<String> addresseeIds, @Nullable String content,
            @Nullable Truth truthValue) {
    }

    /** The participants who understand a channel, and those who do not. */
    public record Hearing(String channelId, double threshold, List<Hearer> addressable, List<Hearer> opaque) {
    }

    /** A participant. */
    public record Hearer(String id, String name, double intelligibility) {
    }

    private Channels() {
    }

    /** All, or those with this participant or this medium. */
    public static List<Channel> of(World world, @Nullable String participant, @Nullable String medium) {
        Story story = world.story();
        String id = participant == null ? null : story.resolve(participant, NodeKind.ENTITY, NodeKind.OBJECT).id();
        Map<String, Long> counts = story.canon().stream().flatMap(event -> Stream.ofNullable(event.speech().channel()))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return story.facts().channels().stream().filter(channel -> id == null || channel.participants().contains(id))
                .filter(channel -> medium == null || medium.equalsIgnoreCase(channel.medium()))
                .map(channel -> describe(channel, counts.getOrDefault(channel.id(), 0L).intValue())).toList();
    }

    static Channel describe(ChannelFact channel, int utterances) {
        Map<String, Double> levels = new LinkedHashMap<>();
        channel.participants().forEach(id -> levels.put(id, channel.intelligibilityFor(id)));
        return new Channel(channel.id(), channel.label(), channel.medium(), channel.directionality(),
                channel.participants(), levels, channel.opens(), channel.closes(), utterances);
    }

    /** In the order of time. */
    public static List<Utterance> history(World world, String channel) {
        String id = world.story().channel(channel).id();
        return world.story().canon().stream().filter(event -> id.equals(event.speech().channel()))
                .map(event -> new Utterance(event.id(), event.label(), event.time(), event.told(),
                        event.speech().speaker(), event.speech().addressees(), event.speech().content(),
                        event.speech().truth())).toList();
    }

    public static Hearing hearing(World world, String name, double threshold) {
        Story story = world.story();
        ChannelFact channel = story.channel(name);
        List<Hearer> all = channel.participants().stream()
                .map(id -> new Hearer(id, story.name(id), channel.intelligibilityFor(id))).toList();
        return new Hearing(channel.id(), threshold,
                all.stream().filter(hearer -> hearer.intelligibility() >= threshold).toList(),
                all.stream().filter(hearer -> hearer.intelligibility() < threshold).toList());
    }
}
