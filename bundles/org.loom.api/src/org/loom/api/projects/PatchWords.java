package org.loom.api.projects;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.diagram.ConnectionKind;
import org.loom.edit.Edit;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.model.Modality;

/** The parts of a {@link WorldPatch}, as the language says them. */
final class PatchWords {
    private final StringJoiner words = new StringJoiner(" ");

    private PatchWords() {
    }

    static Edit causal(WorldPatch.Causal edge) {
        String trait = edge.traitTarget();
        String target = Names.quoted(edge.targetId()) + (trait == null ? "" : "." + Names.quoted(trait));
        PatchWords options = new PatchWords().number("force", edge.causalForce()).word("", edge.evidenceStrength())
                .word("", edge.necessity()).word("mechanism", edge.mechanism())
                .number("delay", edge.propagationDelay()).number("since", edge.fabulaTime());
        String rest = new PatchWords().word("toward", edge.relCounterpartId()).number("", edge.traitDelta()) + " "
                + options;
        return switch (kind(edge).orElse(ConnectionKind.CAUSE)) {
            case CONSEQUENCE -> new Edit.AddClause(edge.sourceId(), "pushes " + target + " " + rest.strip());
            case SHIFT -> new Edit.AddClause(edge.sourceId(), "shifts " + target + " " + rest.strip());
            case SWAY -> new Edit.Connect(ConnectionKind.SWAY, edge.sourceId(), edge.targetId(),
                    (trait == null ? "" : "." + Names.quoted(trait)) + " " + rest.strip());
            default -> new Edit.Connect(kind(edge).orElse(ConnectionKind.CAUSE), edge.sourceId(), edge.targetId(),
                    options.toString());
        };
    }

    static Optional<ConnectionKind> kind(WorldPatch.Causal edge) {
        return Modality.VALUES.stream().filter(each -> each.name().equalsIgnoreCase(edge.causalityType())).findFirst()
                .map(ConnectionKind::of);
    }

    static Edit social(WorldPatch.Social edge) {
        PatchWords axes = new PatchWords();
        Patching.all(edge.metrics()).forEach((axis, level) -> axes.word("", axis).level(level));
        return new Edit.Connect(ConnectionKind.RELATIONSHIP, edge.sourceEntityId(), edge.targetEntityId(),
                axes.toString());
    }

    static Edit spatial(WorldPatch.Spatial edge) {
        return new Edit.Connect(ConnectionKind.PATH, edge.sourceId(), edge.targetId(),
                (Boolean.FALSE.equals(edge.bidirectional()) ? "one-way " : "") + new PatchWords()
                        .word("", edge.isLocked() ? "locked" : null).word("behind", edge.barrierItemId())
                        .number("since", edge.establishedAtFabula()).number("until", edge.destroyedAtFabula()));
    }

    static String channel(String id, WorldPatch.Channel channel) {
        String name = channel.name();
        return "channel " + Names.quoted(id) + (name == null ? "" : " " + Names.string(name)) + " { between "
                + channel.participantIds().stream().map(member -> new PatchWords().word("", member)
                        .number("intelligibility", Patching.all(channel.intelligibility()).get(member)).toString())
                        .collect(Collectors.joining(", "))
                + (" " + new PatchWords().word("medium", channel.medium()).word("", channel.directionality())
                        .number("since", channel.establishedAtFabula()).number("until", channel.terminatedAtFabula())
                        .word("", channel.evidenceStrength())).stripTrailing() + " }";
    }

    static String snapshot(String entity, WorldPatch.Snapshot change) {
        PatchWords body = new PatchWords().word("", change.status()).word("at", change.locationId());
        Patching.all(change.traits()).forEach((name, level) -> body.word("trait", name).level(level));
        Patching.all(change.beliefsInvalidated()).forEach(target -> body.word("forgets", target));
        for (WorldPatch.Belief belief : Patching.all(change.beliefsAdded())) {
            body.word("believes", belief.targetId()).words.add(Names.string(belief.perceivedState()));
            body.number("confidence", belief.confidence()).number("inertia", belief.inertia());
        }
        return new PatchWords().word("change", entity).number("time", change.fabulaTime())
                .word("after", change.triggeredBy()) + " { " + body + " }";
    }

    private PatchWords level(WorldPatch.Level level) {
        return number("", level.value()).number("inertia", level.inertia()).word("", level.evidenceStrength());
    }

    private PatchWords word(String keyword, @Nullable String name) {
        if (name != null) {
            words.add((keyword + " " + Names.quoted(name)).strip());
        }
        return this;
    }

    private PatchWords number(String keyword, @Nullable Number value) {
        if (value != null) {
            words.add((keyword + " " + (value instanceof Long ? value : Numbers.text(value.doubleValue()))).strip());
        }
        return this;
    }

    @Override
    public String toString() {
        return words.toString();
    }
}
