package org.loom.cli.internal.history;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Versions;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.facts.BadInputException;
import org.loom.history.Saved;
import picocli.CommandLine.Parameters;

/** A command on the version tree of one world. */
abstract class TreeCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "The world's root file.")
    private Path world = Path.of("");

    final Path world() {
        return world;
    }

    final Versions versions() {
        return Versions.of(world);
    }

    /** The given version, or else the active one. */
    final int orActive(@Nullable Integer version) {
        Integer chosen = version == null ? versions().tree().active() : version;
        if (chosen == null) {
            throw new BadInputException(noVersion());
        }
        return chosen;
    }

    final String noVersion() {
        return world + " has no saved version yet. Start with: loom history save " + world;
    }

    /** Tells where unsaved work went, and then what was done. */
    static Answer answer(Saved saved, String done) {
        return Answer.done(saved, () -> {
            Page page = new Page();
            if (saved.unsavedWork() != null) {
                page.line("Saved your unsaved work as version " + saved.unsavedWork() + ".");
            }
            return page.line(done).toString();
        });
    }
}
