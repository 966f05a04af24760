package org.loom.diagram.internal.content;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.Layer;
import org.loom.diagram.internal.content.DiagramEdge.Heads;
import org.loom.diagram.internal.content.DiagramEdge.Note;
import org.loom.diagram.internal.content.DiagramNode.State;
import org.loom.facts.AxisKey;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.ObjectFact;
import org.loom.facts.Origin;
import org.loom.model.Axis;
import org.loom.model.Directionality;
import org.loom.model.Status;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Characters and channels. One arrow carries all the axes of one direction, in the colour of the strongest. */
final class SocialContent {
    private static final double MEMBER_WEIGHT = 0.15;

    /** An axis at the time cursor, or with no cursor at the start and at the end. */
    private record Span(Axis axis, double first, double last) {
        double strongest() {
            return Math.abs(first) > Math.abs(last) ? first : last;
        }

        Note note() {
            String from = EffectWords.number(first);
            String to = EffectWords.number(last);
            return new Note(EffectWords.axis(axis) + " " + (from.equals(to) ? to : from + " \u2192 " + to),
                    Look.of(axis, last));
        }
    }

    private final Draft draft;
    private final Story story;
    private final StoryState first;
    private final StoryState last;

    SocialContent(Draft draft) {
        this.draft = draft;
        story = draft.story();
        first = draft.state();
        last = draft.query().moment() == null ? story.at(Moment.END) : first;
    }

    void fill() {
        story.facts().entities().stream().filter(entity -> draft.inFocus(entity.id())).forEach(this::addCharacter);
        Map<Connection, Origin> pairs = new LinkedHashMap<>();
        story.facts().relationships().forEach(pair -> pairs.putIfAbsent(
                Connection.of(ConnectionKind.RELATIONSHIP, pair.source(), pair.target()), pair.meta().origin()));
        story.facts().edges().stream().filter(story::inCanon).forEach(edge -> edge.axis().ifPresent(key -> pairs
                .putIfAbsent(Connection.of(ConnectionKind.RELATIONSHIP, key.source(), key.target()),
                        edge.meta().origin())));
        pairs.forEach(this::addRelationship);
        if (draft.query().shows(Layer.CHANNELS)) {
            story.facts().channels().stream().filter(channel -> draft.inFocus(channel.id())).forEach(this::addChannel);
        }
    }

    private void addCharacter(EntityFact entity) {
        Status from = first.entity(entity.id()).status();
        Status to = last.entity(entity.id()).status();
        String status = to == Status.HEALTHY ? "" : from == to ? to.getLiteral() : "ends " + to.getLiteral();
        String name = story.name(entity.id());
        String epithet = entity.label().startsWith(name + ", ") ? entity.label().substring(name.length() + 2) : "";
        draft.add(DiagramNode.of(entity, name, Draft.caption(status, epithet),
                from == Status.DEAD && draft.query().moment() != null ? State.ABSENT : State.PRESENT));
    }

    private void addRelationship(Connection pair, Origin origin) {
        List<AxisKey> keys = Axis.VALUES.stream().map(axis -> new AxisKey(pair.source(), pair.target(), axis))
                .filter(story.histories().axes()::containsKey).toList();
        List<Span> spans = keys.stream().filter(key -> draft.query().shows(layer(key.axis())))
                .map(key -> new Span(key.axis(), first.axis(key), last.axis(key))).toList();
        if (spans.isEmpty() && !keys.isEmpty()) {
            return;
        }
        Span main = spans.stream().max(Comparator.comparingDouble(span -> Math.abs(span.strongest())))
                .orElse(new Span(Axis.AFFINITY, 0, 0));
        draft.add(new DiagramEdge(pair, pair.source(), pair.target(), main.note().look(), Math.abs(main.strongest()),
                State.PRESENT, Heads.TARGET, spans.stream().map(Span::note).toList(), origin));
    }

    private static Layer layer(Axis axis) {
        return axis == Axis.AFFINITY ? Layer.AFFINITY : axis == Axis.FEAR ? Layer.FEAR : Layer.POWER;
    }

    private void addChannel(ChannelFact channel) {
        State state = draft.stateOf(channel.opens(), channel.closes());
        draft.add(DiagramNode.of(channel, story.name(channel.id()),
                Draft.caption(channel.medium(), Draft.span(channel.opens(), channel.closes())), state));
        boolean directed = channel.directionality() != Directionality.DUPLEX;
        for (String member : channel.participants().stream().distinct().toList()) {
            story.find(member).filter(node -> node instanceof ObjectFact && draft.inFocus(member))
                    .ifPresent(node -> draft.add(DiagramNode.of(node, story.name(member), "", State.PRESENT)));
            boolean sends = member.equals(channel.participants().get(0));
            double heard = channel.intelligibilityFor(member);
            draft.add(new DiagramEdge(Connection.of(ConnectionKind.MEMBER, channel.id(), member),
                    sends ? member : channel.id(), sends ? channel.id() : member, Look.MEMBER, MEMBER_WEIGHT, state,
                    directed ? Heads.TARGET : Heads.NONE, heard == 1 ? List.of()
                            : List.of(new Note("understands " + EffectWords.number(heard), Look.CHANNEL)),
                    channel.meta().origin().near(member)));
        }
    }
}
