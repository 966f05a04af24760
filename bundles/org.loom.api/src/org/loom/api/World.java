package org.loom.api;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.loom.api.operations.Format;
import org.loom.dsl.LoomFiles;
import org.loom.facts.Facts;
import org.loom.facts.Internal;
import org.loom.facts.Source;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;
import org.loom.facts.io.TextFiles;
import org.loom.json.WorldJson;
import org.loom.story.Story;

/** A world as it was read from a {@code .loom} or JSON file, with or without faults. Safe to share between threads. */
public final class World {
    private final Reading reading;
    private final Subject subject;
    private final Supplier<List<Finding>> faults = Suppliers.memoize(this::findFaults);

    private World(Reading reading) {
        this.reading = reading;
        this.subject = new Subject(reading.facts());
    }

    /**
     * Reads a file by its extension.
     *
     * @throws BadInputException if it cannot be read at all
     */
    public static World open(Path file) {
        return new World(switch (Format.of(file.toString())) {
            case LOOM -> LoomFiles.read(file);
            case JSON -> WorldJson.read(TextFiles.read(file), LoomFiles::formula);
        });
    }

    /** Reads a text as if it stood in the file, whose name gives the format and the folder of its includes. */
    public static World of(String file, String text) {
        return new World(switch (Format.of(file)) {
            case LOOM -> LoomFiles.read(file, text);
            case JSON -> WorldJson.read(new Source(file, text), LoomFiles::formula);
        });
    }

    /** A world that a reader has already made, such as an editor with unsaved text. */
    @Internal
    public static World of(Reading reading) {
        return new World(reading);
    }

    @Internal
    public Reading reading() {
        return reading;
    }

    public Facts facts() {
        return reading.facts();
    }

    /** The title, or else the file's name. */
    public String title() {
        return facts().title().isEmpty() && !reading.sources().isEmpty()
                ? reading.sources().get(0).file().replaceFirst(".*[/\\\\]", "") : facts().title();
    }

    /** Faults of form, holes in the story and failed expectations, in the order of the text. */
    public List<Finding> check() {
        return check(EnumSet.allOf(Check.Stage.class));
    }

    /** The same for some stages only, as an editor wants while the author types. */
    public List<Finding> check(Set<Check.Stage> stages) {
        return Validation.run(reading, subject, stages);
    }

    /** Whether it has no fault of form, so that it can be analysed. */
    public boolean isSound() {
        return faults.get().isEmpty();
    }

    /**
     * The compiled world, for the engines.
     *
     * @throws FaultyWorldException if it has a fault of form
     */
    public Story story() {
        return Story.of(subject());
    }

    /**
     * The world with all that has been derived from it, for engines that keep their work.
     *
     * @throws FaultyWorldException if it has a fault of form
     */
    public Subject subject() {
        if (!faults.get().isEmpty()) {
            throw new FaultyWorldException(faults.get());
        }
        return subject;
    }

    private List<Finding> findFaults() {
        return check(EnumSet.of(Check.Stage.FORM)).stream().filter(Finding::isError).toList();
    }
}
