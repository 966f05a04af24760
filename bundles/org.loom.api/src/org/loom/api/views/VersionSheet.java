package org.loom.api.views;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Versions;
import org.loom.history.Comparison;
import org.loom.history.Contents;
import org.loom.history.Difference;
import org.loom.history.Notes;
import org.loom.history.Shift;

/** What versions of a world differ in, by meaning, and what else a version holds. */
public final class VersionSheet {
    private VersionSheet() {
    }

    /** The active version against its ancestor, and any other against the world as it is being edited. */
    public static Sheet of(Versions versions, int version, boolean active, World now) {
        Contents contents = versions.contents(version);
        Integer ancestor = contents.version().ancestor();
        Sheet sheet;
        if (active) {
            sheet = ancestor == null ? Sheet.titled("Version " + version + " is the first.")
                    : between(versions, ancestor, version);
        } else {
            World other = versions.open(version);
            sheet = of("From the text as it is now to version " + version, now.isSound() && other.isSound()
                    ? Comparison.of(List.of(), now.story(), other.story()) : Comparison.ofFilesAlone(List.of()));
        }
        Notes notes = contents.notes();
        return sheet.with("Question", text(notes.query())).with("Prose", text(notes.prose()))
                .with("Brief", text(notes.brief())).with("Audit", text(notes.audit()));
    }

    public static Sheet between(Versions versions, int from, int to) {
        return of("From version " + from + " to version " + to, versions.diff(from, to));
    }

    private static Sheet of(String title, Comparison comparison) {
        Sheet sheet = Sheet.titled(title);
        if (!comparison.sound()) {
            return sheet.saying("One of the two has errors, so only their texts can be compared.");
        } else if (comparison.meansTheSame()) {
            return sheet.saying("No event, state, link or score differs.");
        }
        List<Difference> turned = comparison.events().stream()
                .filter(change -> Comparison.EVENT.equals(change.aspect())).toList();
        Set<String> ids = turned.stream().map(Difference::subject).collect(Collectors.toSet());
        return sheet.with("Events", turned.stream().map(VersionSheet::fate))
                .with("At the end", comparison.states().stream().map(VersionSheet::line))
                .with("Traits and relationships", comparison.traits().stream().map(VersionSheet::line))
                .with("Beliefs at the end", comparison.beliefs().stream().map(VersionSheet::line))
                .with("Scores", comparison.scores().stream().map(VersionSheet::line))
                .with("Changes to events", comparison.events().stream()
                        .filter(change -> !ids.contains(change.subject())).map(VersionSheet::line))
                .with("Characters, places and things", comparison.nodes().stream().map(VersionSheet::line))
                .with("Links", comparison.links().stream().map(VersionSheet::line));
    }

    private static Line fate(Difference change) {
        boolean occurs = "occurs".equals(change.after());
        String fate = change.after() == null ? "removed" : change.before() == null ? occurs ? "new" : "new, possible"
                : occurs ? "now happens" : "no longer happens";
        return Line.of(change.name(), fate, change.subject())
                .in(occurs || change.before() == null ? Line.Tone.GAINED : Line.Tone.LOST);
    }

    private static Line line(Difference change) {
        return Line.of(change.name() + ": " + change.aspect(), Objects.toString(change.before(), "none") + " → "
                + Objects.toString(change.after(), "none"), change.subject());
    }

    private static Line line(Shift shift) {
        return Line.of(shift.name() + ": " + shift.aspect(), Words.shift(shift.before(), shift.after()),
                shift.subject());
    }

    private static Stream<Line> text(@Nullable String text) {
        return text == null ? Stream.empty() : Stream.of(Line.of(text));
    }
}
