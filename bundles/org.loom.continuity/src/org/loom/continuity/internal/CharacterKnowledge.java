package org.loom.continuity.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.continuity.Awareness;
import org.loom.continuity.Learning;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Subject;
import org.loom.model.EventKind;
import org.loom.model.Truth;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Works out, on demand, how a character comes to know of an event. */
public final class CharacterKnowledge {
    private record Question(String character, String event) {
    }

    /** A way of knowing that holds from one moment up to, and not at, another. */
    private record Span(Learning learning, Moment from, @Nullable Moment until) {
        boolean covers(Moment moment) {
            Moment end = until;
            return from.compareTo(moment) <= 0 && (end == null || moment.compareTo(end) < 0);
        }
    }

    private final Story story;
    private final Reports reports;
    private final Witnesses witnesses;
    private final Beliefs beliefs;
    private final Map<Question, List<Span>> answers = new ConcurrentHashMap<>();

    public CharacterKnowledge(Story story, Reports reports) {
        this.story = story;
        this.reports = reports;
        witnesses = new Witnesses(story);
        beliefs = new Beliefs(story);
    }

    /** The one that all checks of a subject share. */
    public static CharacterKnowledge of(Subject subject) {
        return subject.view(CharacterKnowledge.class,
                world -> new CharacterKnowledge(Story.of(world), new Reports(Story.of(world))));
    }

    public Reports reports() {
        return reports;
    }

    public Witnesses witnesses() {
        return witnesses;
    }

    public Beliefs beliefs() {
        return beliefs;
    }

    /** A lie misleads only those who know no better; a false belief, also those who once did. */
    public Awareness awareness(String character, NodeFact topic, Moment moment) {
        List<Span> spans = topic instanceof EventFact event ? spans(character, event) : believed(character, topic);
        List<Learning> how = spans.stream().filter(span -> span.covers(moment)).map(Span::learning).toList();
        Awareness.Verdict verdict = Awareness.Verdict.UNAWARE;
        for (Learning learning : how) {
            if (learning.truthful()) {
                verdict = Awareness.Verdict.KNOWS;
            } else if (verdict == Awareness.Verdict.UNAWARE || learning.way() == Learning.Way.BELIEVES) {
                verdict = Awareness.Verdict.MISLED;
            }
        }
        return new Awareness(topic.id(), verdict, how);
    }

    /** The first word of the event, true or false, that the character still has at the moment or gets later. */
    public Optional<Learning> firstWord(String character, EventFact event, Moment moment) {
        return spans(character, event).stream()
                .filter(span -> span.covers(moment) || span.from().compareTo(moment) > 0).map(Span::learning)
                .filter(learning -> learning.way() != Learning.Way.SPOKE).findFirst();
    }

    /** Whether the character has any word of the event at the moment, true or false. */
    public boolean hasWord(String character, EventFact event, Moment moment) {
        return spans(character, event).stream().anyMatch(span -> span.covers(moment));
    }

    private List<Span> spans(String character, EventFact event) {
        return event.possible() ? believed(character, event).stream().filter(span -> !span.learning().truthful())
                .toList()
                : answers.computeIfAbsent(new Question(character, event.id()), question -> derive(character, event));
    }

    private List<Span> derive(String character, EventFact event) {
        List<Span> spans = new ArrayList<>();
        // Whoever hears a lie knows that it was said: it is its subject that they are misled about.
        witnesses.way(character, event).ifPresent(way -> spans.add(span(character, event, event, way, true)));
        for (EventFact revelation : reports.revelationsOf(event)) {
            if (!beliefs.anyFrom(character, revelation) && witnesses.way(character, revelation).isPresent()) {
                spans.add(span(character, event, revelation, Learning.Way.FOUND_OUT, !Reports.isLie(revelation)));
            }
        }
        spans.addAll(believed(character, event));
        for (EventFact account : reports.accountsOf(event)) {
            witnesses.way(character, account).ifPresent(way -> hear(character, event, account, way, spans));
        }
        spans.sort(Comparator.comparing(Span::from)
                .thenComparing(span -> span.learning().way() == Learning.Way.BELIEVES));
        return List.copyOf(spans);
    }

    private void hear(String character, EventFact event, EventFact account, Learning.Way way, List<Span> spans) {
        boolean truthful = !Reports.isLie(account);
        if (way == Learning.Way.TOLD || way == Learning.Way.OVERHEARD) {
            spans.add(span(character, event, account, way, truthful));
        } else if (account.kind() != EventKind.UTTERANCE) {
            spans.add(span(character, event, account, Learning.Way.FOUND_OUT, truthful));
        } else if (truthful && account.speech().truth() != Truth.UNKNOWN
                && spans.stream().noneMatch(span -> span.covers(story.chronology().after(account)))) {
            spans.add(span(character, event, account, Learning.Way.SPOKE, true));
        }
    }

    private List<Span> believed(String character, NodeFact topic) {
        return beliefs.about(character, topic.id()).stream().filter(held -> understood(character, held))
                .map(CharacterKnowledge::span).toList();
    }

    private boolean understood(String character, HeldBelief held) {
        String channel = held.channel();
        return held.isFalse() || channel == null || !story.is(channel, NodeKind.CHANNEL)
                || story.channel(channel).intelligibilityFor(character) >= ChannelFact.UNDERSTOOD;
    }

    private Span span(String character, EventFact event, EventFact through, Learning.Way way, boolean truthful) {
        Moment from = story.chronology().after(through).orLater(story.chronology().after(event));
        Moment forgotten = beliefs.lapses(character, event).stream().filter(lapse -> lapse.compareTo(from) >= 0)
                .findFirst().orElse(null);
        EventFact.Speech speech = way == Learning.Way.TOLD || way == Learning.Way.OVERHEARD ? through.speech()
                : EventFact.Speech.NONE;
        return new Span(new Learning(way, through.time(), through.id(), speech.speaker(), speech.channel(), truthful,
                speech.content()), from, forgotten);
    }

    private static Span span(HeldBelief held) {
        EventFact source = held.source();
        return new Span(new Learning(Learning.Way.BELIEVES, held.since(), source == null ? null : source.id(),
                source == null ? null : source.speech().speaker(), held.channel(), !held.isFalse(), held.fact().text()),
                held.from(), held.until());
    }
}
