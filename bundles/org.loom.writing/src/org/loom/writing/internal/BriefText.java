package org.loom.writing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.directive.Brief;
import org.loom.facts.Names;
import org.loom.model.EventKind;
import org.loom.model.Form;
import org.loom.model.Status;
import org.loom.model.Truth;
import org.loom.writing.SceneBrief;

/** Sets out a brief in words. It reads the renderer's copy alone, so it can add no secret. */
public final class BriefText {
    private final StringBuilder text = new StringBuilder();

    private BriefText() {
    }

    public static String of(SceneBrief scene) {
        BriefText page = new BriefText();
        page.section("The story so far", scene.storySoFar());
        page.setting(scene);
        page.beats(scene.brief());
        page.section("Hard constraints", constraints(scene, Brief.Constraint.Priority.HARD));
        page.section("Soft constraints", constraints(scene, Brief.Constraint.Priority.SOFT));
        page.section("To imply, and never to state", scene.subtext());
        page.section("The author's note", scene.note().isBlank() ? List.of() : List.of(scene.note()));
        return page.text.toString().strip() + "\n";
    }

    public static String beatSheet(SceneBrief scene) {
        return "BEAT SHEET: drawn from the brief with no language model. It is not prose.\n\n" + of(scene)
                + "\nStyle\n" + style(scene.style()).indent(2);
    }

    public static String style(SceneBrief.Style style) {
        return (style.form() == Form.UNKNOWN ? "" : "Form: " + style.form().getLiteral().replace('_', ' ') + "\n")
                + "Length: " + style.minWords() + " to " + style.maxWords() + " words\nDensity: "
                + style.density().getLiteral() + (style.voice().isBlank() ? "" : "\nVoice: " + style.voice());
    }

    private void setting(SceneBrief scene) {
        List<String> lines = new ArrayList<>();
        Optional.ofNullable(scene.place()).ifPresent(place -> lines.add("The scene is set at " + place + "."));
        Optional.ofNullable(scene.pov()).ifPresent(pov -> lines.add("It is seen through the eyes of " + pov + "."));
        for (SceneBrief.Player player : scene.characters()) {
            Status status = player.status();
            lines.add(player.name() + (status == null ? "" : status == Status.HEALTHY ? ", alive and well"
                    : ", " + status.getLiteral()) + (player.location() == null ? "" : ", last at " + player.location())
                    + "." + player.beliefs().stream().map(belief -> " Believes \"" + belief + "\".")
                            .collect(Collectors.joining())
                    + (player.feelings().isEmpty() ? "" : " " + String.join(" ", player.feelings())));
        }
        section("As the scene opens", lines);
    }

    private void beats(Brief brief) {
        text.append(brief.mustEvents().isEmpty() ? "" : "Beats\n");
        int number = 0;
        for (Brief.Beat beat : brief.mustEvents()) {
            Truth truth = beat.truth();
            String who = Stream.of(names("by", beat.actors()), names("to", beat.addressees()),
                    names(beat.kind() == EventKind.UTTERANCE ? "about" : "on", beat.targets()),
                    names("at", Stream.ofNullable(beat.place()).toList()),
                    names("over", Stream.ofNullable(beat.channel()).toList())).flatMap(Optional::stream)
                    .collect(Collectors.joining("; "));
            text.append("  ").append(++number).append(". ").append(oneLine(beat.event().text()))
                    .append(who.isEmpty() ? "" : " (" + oneLine(who) + ")").append('\n');
            String says = beat.says();
            if (says != null) {
                text.append("     Says: \"").append(oneLine(says))
                        .append(truth == Truth.FALSE ? "\" This is false.\n" : "\"\n");
            }
        }
        text.append(number == 0 ? "" : "\n");
    }

    private static Optional<String> names(String preposition, List<Brief.Mention> mentions) {
        return mentions.isEmpty() ? Optional.empty()
                : Optional.of(preposition + " "
                        + Names.list(mentions.stream().map(Brief.Mention::text).toList(), "and"));
    }

    /** The beats already say what is to be told. */
    private static List<String> constraints(SceneBrief scene, Brief.Constraint.Priority priority) {
        return scene.brief().constraints().stream().filter(constraint -> constraint.priority() == priority)
                .filter(constraint -> !constraint.instruction().startsWith("Tell \""))
                .map(constraint -> scene.invent() && constraint.constraintType() == Brief.Constraint.Type.TEMPORAL
                        ? "Tell any beats in their order. After them you may add events of your own, among the "
                                + "characters and places that are named here."
                        : constraint.instruction())
                .toList();
    }

    private void section(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            text.append(heading).append('\n');
            lines.forEach(line -> text.append("  - ").append(oneLine(line)).append('\n'));
            text.append('\n');
        }
    }

    private static String oneLine(String words) {
        return words.replaceAll("\\p{Cc}+", " ");
    }
}
