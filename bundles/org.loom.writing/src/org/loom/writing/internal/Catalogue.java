package org.loom.writing.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.directive.Brief;
import org.loom.directive.EffectBlocks;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.NodeFact;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.writing.internal.text.Prose;

/**
 * The ids that claims may use. It does not say which events happen, or who is alive: whoever extracts claims must
 * report the prose, and could otherwise read into it what it ought to say.
 */
public final class Catalogue {
    private static final int MOST = 200;
    private static final int SHORT_WORD = 3;

    private final Story story;
    private final Set<String> words;
    private final Set<String> needed;
    private final StringBuilder text = new StringBuilder();

    private Catalogue(Story story, Prose prose, Set<String> needed) {
        this.story = story;
        this.needed = needed;
        words = Set.copyOf(prose.keys());
    }

    /** A large world is cut down to what the brief names, and then to what shares most words with the prose. */
    public static String of(Story story, Prose prose, Optional<Brief> brief) {
        Catalogue catalogue = new Catalogue(story, prose, brief.stream().flatMap(Catalogue::named)
                .flatMap(mention -> Stream.ofNullable(mention.id())).collect(Collectors.toSet()));
        Facts facts = story.facts();
        StoryState end = story.at(Moment.END);
        catalogue.list("Characters", facts.entities(), entity -> end.entity(entity.id()).traits().isEmpty() ? ""
                : " (traits: " + String.join(", ", end.entity(entity.id()).traits().keySet()) + ")");
        catalogue.list("Places", facts.locations(), place -> "");
        catalogue.list("Objects", facts.objects(), object -> "");
        catalogue.list("Channels", facts.channels(), channel -> "");
        catalogue.list("Events, which may or may not happen", story.events(),
                event -> event.speech().content() == null ? "" : " (says: " + event.speech().content() + ")");
        return catalogue.text.toString().strip();
    }

    private static Stream<Brief.Mention> named(Brief brief) {
        return Stream.of(brief.cast().stream(), brief.mustNotEvents().stream(),
                brief.mustEvents().stream().map(Brief.Beat::event),
                brief.mustNotLearn().stream().map(Brief.Guard::secret),
                brief.traitEnvelopes().stream().map(Brief.Envelope::character),
                brief.hiddenChannels().stream().map(Brief.HiddenChannel::node),
                brief.blocks().hiddenPredecessors().stream().map(EffectBlocks.HiddenPredecessor::cause))
                .flatMap(mentions -> mentions);
    }

    private <T extends NodeFact> void list(String heading, List<T> nodes, Function<T, String> detail) {
        Map<String, Long> relevance = nodes.stream().collect(Collectors.toMap(NodeFact::id, this::relevance));
        Set<String> chosen = nodes.stream().map(NodeFact::id)
                .sorted(Comparator.<String>comparingLong(relevance::get).reversed()).limit(MOST)
                .collect(Collectors.toSet());
        text.append(nodes.isEmpty() ? "" : "\n" + heading + "\n");
        nodes.stream().filter(node -> chosen.contains(node.id())).forEach(node -> text.append(
                (node.id() + ": " + (node.label().isBlank() ? story.name(node.id()) : node.label())
                        + detail.apply(node)).replaceAll("\\p{Cc}+", " ")).append('\n'));
    }

    private long relevance(NodeFact node) {
        if (node instanceof EventFact event && needed.contains(node.id())) {
            return event.possible() ? MOST : 2L * MOST;
        }
        return needed.contains(node.id()) ? MOST : new Prose(node.label()).keys().stream().distinct()
                .filter(word -> word.length() > SHORT_WORD && words.contains(word)).count();
    }
}
