package org.loom.api.views;

import java.util.Locale;
import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.Numbers;
import org.loom.story.Story;

/** Small turns of phrase that the sheets share. */
final class Words {
    private Words() {
    }

    static String number(@Nullable Double value) {
        return value == null ? "none" : Numbers.text(value, 2);
    }

    /** With more decimals where two would show no change. */
    static String shift(@Nullable Double from, @Nullable Double to) {
        return from != null && to != null && number(from).equals(number(to))
                ? Numbers.text(from, 4) + " → " + Numbers.text(to, 4) : number(from) + " → " + number(to);
    }

    static String name(Story story, @Nullable String id, String none) {
        return id == null ? none : story.name(id);
    }

    /** "fear of Macbeth". */
    static String stance(Story story, AxisKey key) {
        return switch (key.axis()) {
            case AFFINITY -> "affinity toward ";
            case FEAR -> "fear of ";
            case POWER_DYNAMIC -> "power over ";
        } + story.name(key.target());
    }

    static String quoted(String text) {
        return "“" + text + "”";
    }

    static String plain(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** What an edge does, without its ends. */
    static String edge(Story story, EdgeFact edge) {
        String trait = edge.axis().map(key -> stance(story, key)).orElse(Objects.toString(edge.trait(), ""));
        Double delta = edge.delta();
        String what = switch (edge.modality()) {
            case CHAIN_REACTION -> edge.necessity().getLiteral() + " cause";
            case AFFORDANCE_GATE -> "needed";
            default -> trait.isEmpty() ? "influence" : trait;
        };
        return what + (delta == null ? "" : (delta > 0 ? " +" : " ") + number(delta)) + ", force "
                + number(edge.force());
    }
}
