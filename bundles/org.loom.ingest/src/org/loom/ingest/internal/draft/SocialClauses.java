package org.loom.ingest.internal.draft;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.loom.facts.AxisKey;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.ingest.internal.replies.Society;
import org.loom.model.Axis;

/** What the social specialist found. A shift is both the edge and the new value, so the two cannot disagree. */
final class SocialClauses {
    private final Draft draft;
    private final Sheet sheet;
    /** Axes that have a first value or have been moved. A later chunk's value for one is no longer a first value. */
    private final Set<AxisKey> begun = new HashSet<>();
    private final Map<List<String>, Map<Axis, Double>> firstValues = new LinkedHashMap<>();
    private final Map<String, Set<String>> members = new LinkedHashMap<>();

    SocialClauses(Draft draft, Sheet sheet) {
        this.draft = draft;
        this.sheet = sheet;
    }

    void write() {
        for (Draft.Scene scene : draft.scenes()) {
            scene.society().relationships().forEach(this::stance);
            scene.society().shifts().forEach(this::shift);
            scene.society().channels().forEach(this::channel);
        }
        firstValues.forEach((pair, values) -> sheet.add(pair.get(0), "toward " + pair.get(1),
                "toward " + Names.quoted(pair.get(1)) + " " + values.entrySet().stream()
                        .map(each -> Sheet.axis(each.getKey()) + " " + Sheet.number(each.getValue()))
                        .collect(Collectors.joining("  "))));
        members.forEach((id, names) -> sheet.add(id, "between", "between " + String.join(", ", names)));
    }

    private void stance(Society.Stance stance) {
        sheet.own(stance.from(), Sheet.PERSON).flatMap(id -> axis(id, id, stance.toward(), stance.axis()))
                .filter(begun::add).ifPresent(key -> firstValues
                        .computeIfAbsent(List.of(key.source(), key.target()), pair -> new EnumMap<>(Axis.class))
                        .put(key.axis(), key.axis() == Axis.FEAR ? Math.max(0, stance.value()) : stance.value()));
    }

    private void shift(Society.Shift shift) {
        sheet.own(shift.event(), Sheet.EVENT).filter(id -> shift.step() != 0)
                .ifPresent(id -> axis(id, shift.from(), shift.toward(), shift.axis()).ifPresent(key -> {
                    begun.add(key);
                    String what = "then " + Names.quoted(key.source()) + "." + Sheet.axis(key.axis()) + " toward "
                            + Names.quoted(key.target());
                    sheet.add(id, what, what + StateClauses.step(shift.step()));
                }));
    }

    private Optional<AxisKey> axis(String owner, String from, String toward, Axis axis) {
        Optional<Register.Node> target = sheet.node(owner, toward, Sheet.PERSON);
        return sheet.node(owner, from, Sheet.PERSON).flatMap(source -> target.filter(other -> !other.equals(source))
                .map(other -> new AxisKey(source.id(), other.id(), axis)));
    }

    private void channel(Society.Medium medium) {
        List<NodeKind> kind = List.of(NodeKind.CHANNEL);
        List<String> between = sheet.names(Sheet.TOP, medium.between(), Sheet.ACTOR);
        if (between.size() < 2 && draft.register().exact(medium.name(), kind).isEmpty()) {
            sheet.note("Left out the channel " + Sheet.string(medium.name()) + ", which joins fewer than two.");
            return;
        }
        Register.Node channel = draft.register().declare(NodeKind.CHANNEL, medium.name(), "");
        if (channel.isNew() && !between.isEmpty()) {
            members.computeIfAbsent(channel.id(), id -> new LinkedHashSet<>()).addAll(between);
            sheet.add(channel.id(), "medium", "medium " + Names.quoted(Sheet.word(medium.medium())));
        }
        medium.carries().forEach(event -> sheet.own(event, Sheet.EVENT)
                .ifPresent(id -> sheet.add(id, "via", "via " + Names.quoted(channel.id()))));
    }
}
