package org.loom.diagram.internal.content;

import java.util.Optional;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.LevelFact;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.facts.Origin;
import org.loom.facts.SnapshotFact;
import org.loom.model.Axis;
import org.loom.model.Status;
import org.loom.story.Story;

/** Says in a few words what an event does to a state: "Oda: guilt 0.7". */
final class EffectWords {
    private record Change(@Nullable String event, String subject) {
    }

    private final Story story;
    private final ListMultimap<Change, SnapshotFact> snapshots = ArrayListMultimap.create();

    EffectWords(Story story) {
        this.story = story;
        story.facts().nodes().forEach(node -> node.timeline()
                .forEach(snapshot -> snapshots.put(new Change(snapshot.trigger(), node.id()), snapshot)));
    }

    static String number(double value) {
        return Numbers.text(value, 2).replace('-', '\u2212');
    }

    static String axis(Axis axis) {
        return axis == Axis.POWER_DYNAMIC ? "power" : axis.getLiteral();
    }

    String of(EdgeFact edge) {
        String subject = story.name(edge.target());
        AxisKey key = edge.axis().orElse(null);
        if (key != null) {
            Double result = edge.result();
            return subject + " \u2192 " + story.name(key.target()) + ": " + axis(key.axis())
                    + (result == null ? step(edge) : " " + number(result));
        }
        String trait = edge.trait();
        if (trait == null) {
            return subject + step(edge);
        }
        return subject + snapshots.get(new Change(edge.source(), edge.target())).stream()
                .flatMap(snapshot -> recorded(trait, snapshot, edge.meta().origin()).stream()).findFirst()
                .orElse(": " + trait + step(edge));
    }

    private static String step(EdgeFact edge) {
        Double delta = edge.delta();
        return delta == null ? "" : (delta < 0 ? " " : " +") + number(delta);
    }

    private Optional<String> recorded(String trait, SnapshotFact snapshot, Origin clause) {
        LevelFact level = snapshot.entity().traits().get(trait);
        if (level != null) {
            return Optional.of(": " + trait + " " + number(level.value()));
        }
        return switch (trait) {
            case "status" -> Optional.<Status>ofNullable(snapshot.entity().status())
                    .map(now -> ": " + now.getLiteral());
            case "location" -> Optional.<String>ofNullable(snapshot.location())
                    .map(place -> " at " + Names.words(place));
            case "owner" -> snapshot.object().unowned() ? Optional.of(": dropped")
                    : Optional.<String>ofNullable(snapshot.object().owner()).map(owner -> " to " + story.name(owner));
            case "property" -> snapshot.object().set().entrySet().stream()
                    .filter(set -> !clause.near(set.getKey()).equals(clause)).findFirst()
                    .map(set -> ": " + set.getValue());
            case "magnitude" -> Optional.<LevelFact>ofNullable(snapshot.worldTrait().magnitude())
                    .map(now -> ": " + number(now.value()));
            case "belief" -> snapshot.entity().beliefs().stream().filter(belief -> belief.origin().equals(clause))
                    .findFirst().map(belief -> ": belief \u201C" + belief.text() + "\u201D")
                    .or(() -> snapshot.entity().forgotten().stream()
                            .filter(lost -> !clause.near(lost.target()).equals(clause)).findFirst()
                            .map(lost -> ": no belief about " + Names.words(lost.target())));
            default -> Optional.empty();
        };
    }
}
