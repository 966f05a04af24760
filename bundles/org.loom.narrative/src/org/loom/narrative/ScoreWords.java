package org.loom.narrative;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.loom.facts.Internal;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.story.Story;

/** Scores and their parts in a writer's words, the same in every front end. */
@Internal
public final class ScoreWords {
    private ScoreWords() {
    }

    /** "Dramatic irony" for dramatic_irony. */
    public static String title(String score) {
        return Effect.SURPRISE_LOCAL.key().equals(score) ? "Local surprise"
                : score.substring(0, 1).toUpperCase(Locale.ROOT) + score.substring(1).replace('_', ' ');
    }

    /** What a built-in score measures, in one sentence. */
    public static String meaning(Effect effect) {
        return switch (effect) {
            case MYSTERY -> "How much of what lies behind the cast's fortunes is still untold.";
            case DRAMATIC_IRONY -> "How much the reader knows that the cast does not.";
            case SUSPENSE -> "How far the threats and hopes still to come leave the outcome in doubt.";
            case SURPRISE -> "How far the reader's picture of the cast still is from the truth.";
            case SURPRISE_LOCAL -> "How sharply each event revises that picture, or jumps in time.";
            case GRIEF, RAGE, JOY, REGRET, LOVE, FEAR -> "How near the cast's traits are to " + effect.key() + ".";
        };
    }

    /** How scores were computed, unless in the standard way. */
    public static Optional<String> of(ScoreSettings settings) {
        List<String> changes = new ArrayList<>();
        if (settings.published()) {
            changes.add("the published profile");
        }
        if (settings.combiner() == ScoreSettings.Combiner.CLASSIC) {
            changes.add("classic suspense");
        }
        settings.tuned().forEach((tunable, value) -> changes.add(tunable + " = " + Numbers.text(value)));
        return changes.isEmpty() ? Optional.empty() : Optional.of("Scored with " + Names.list(changes, "and") + ".");
    }

    /** Why the part counts: "Romeo does not know: Juliet takes the potion". */
    public static String of(Score.Part part, Story story) {
        String node = part.node();
        String character = part.character();
        String what = node == null ? "" : story.name(node);
        String who = character == null ? "" : story.name(character);
        String trait = who + "'s " + (part.role() == Score.Role.LACK_OF_TRAIT ? "lack of " : "")
                + Objects.requireNonNullElse(part.trait(), "nature");
        return switch (part.role()) {
            case HIDDEN_CAUSE -> (story.is(node, NodeKind.EVENT) ? "Still untold: " : "In the background: ") + what;
            case UNKNOWN -> who + " does not know: " + what;
            case THREAT -> "Threat to " + who + ": " + what;
            case HOPE -> "Hope for " + who + ": " + what;
            case UNEXPECTED_TRAIT -> trait + " is not what the reader expects" + (node == null ? "" : ": " + what);
            case REVISION -> "New light on " + trait + ": " + what;
            case OUT_OF_ORDER -> "Told out of order: " + what;
            case TRAIT, LACK_OF_TRAIT -> trait + (node == null ? ", from the start" : ", since: " + what);
            case OTHER -> who.isEmpty() || what.isEmpty() ? who + what : who + ": " + what;
        };
    }
}
