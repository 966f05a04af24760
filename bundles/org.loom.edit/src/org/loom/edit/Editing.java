package org.loom.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.TextEdit;
import org.loom.edit.internal.Fields;
import org.loom.edit.internal.Operations;
import org.loom.edit.internal.Patch;
import org.loom.edit.internal.Setting;
import org.loom.edit.internal.WorldText;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;

/**
 * The text of a world at one moment, and the edits that can be made to it. An edit changes only the lines concerned.
 * It is refused if any of the text cannot be read, or if the world would then have more faults of form than it has.
 * For one thread at a time.
 */
public final class Editing {
    private final Path root;
    private final WorldText text;

    private Editing(Path root, WorldText text) {
        this.root = root;
        this.text = text;
    }

    /**
     * @throws BadInputException if the root file cannot be read, or is not a {@code .loom} file
     */
    public static Editing open(Path root, LoomFiles.Texts texts) {
        if (!root.toString().toLowerCase(Locale.ROOT).endsWith(".loom")) {
            throw new BadInputException(root + ": only a .loom file can be edited. Convert it first.");
        }
        return new Editing(root, new WorldText(root, texts));
    }

    /** The properties of a node or a connection, in the order that an author would write them. */
    public List<Field> fields(Target target) {
        text.requireWhole();
        return Fields.of(new Patch(text), target).stream().map(Setting::field).toList();
    }

    /**
     * Works out the text edits, and checks the world that they would give.
     *
     * @throws BadInputException if the edit is refused; the message says why, in an author's words
     */
    public Change plan(Edit edit) {
        text.requireWhole();
        Change change = attempt(edit, false);
        Optional<Finding> fault = newFault(change.result());
        if (fault.isPresent() && edit instanceof Edit.Delete) {
            // What is left of a condition may contradict canon, and then all of it must go.
            change = attempt(edit, true);
            fault = newFault(change.result());
        }
        if (fault.isPresent()) {
            throw new BadInputException("That would give the world a fault. " + fault.get().message());
        }
        return change;
    }

    private Change attempt(Edit edit, boolean wholeConditions) {
        Patch patch = new Patch(text);
        Operations.Done done = Operations.apply(edit, patch, wholeConditions);
        List<TextEdit> edits = patch.edits();
        Map<Path, String> changed = Patch.texts(edits);
        LoomFiles.Texts after = file -> Optional.<String>ofNullable(changed.get(file)).or(() -> text.textOf(file));
        return new Change(done.label(), edits, done.subject(), done.formerName(),
                LoomFiles.read(root.toString(), after.unsaved(WorldText.key(root.toString())).orElseThrow(), after));
    }

    private Optional<Finding> newFault(Reading result) {
        List<Finding> after = faults(result);
        if (after.isEmpty()) {
            return Optional.empty();
        }
        List<Finding> before = faults(text.reading());
        Set<String> known = before.stream().map(Finding::message).collect(Collectors.toSet());
        return result.whole() && after.size() <= before.size() ? Optional.empty() : after.stream()
                .filter(fault -> !known.contains(fault.message())).findFirst().or(() -> Optional.of(after.get(0)));
    }

    private static List<Finding> faults(Reading reading) {
        return Validation.run(reading, new Subject(reading.facts()), Set.of(Check.Stage.FORM)).stream()
                .filter(Finding::isError).toList();
    }
}
