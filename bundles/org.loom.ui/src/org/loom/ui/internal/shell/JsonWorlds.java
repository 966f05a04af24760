package org.loom.ui.internal.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jface.dialogs.MessageDialog;
import org.loom.api.FaultyWorldException;
import org.loom.api.World;
import org.loom.api.operations.WorldFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Finding;
import org.loom.ui.internal.LoomUi;

/** The editor works on {@code .loom} text, so a JSON world is opened by way of a copy. */
final class JsonWorlds {

    private JsonWorlds() {
    }

    /**
     * Asks, then writes the world as a new {@code .loom} file beside the JSON one.
     *
     * @throws BadInputException if the file is no world, or the copy cannot be written
     */
    static Optional<Path> offerConversion(Path json) {
        World world = World.open(json);
        Path copy = unusedName(json);
        if (world.reading().whole() && !MessageDialog.openConfirm(LoomUi.page().getWorkbenchWindow().getShell(),
                "Open a JSON World", "The workbench edits .loom text. It will write this world as\n\n" + copy
                        + "\n\nand open that. " + json.getFileName() + " stays as it is.")) {
            return Optional.empty();
        }
        try {
            WorldFiles.convert(world, copy, false);
        } catch (FaultyWorldException e) {
            throw new BadInputException(world.check().stream().filter(Finding::isError).limit(3)
                    .map(Finding::toString).collect(Collectors.joining("\n")), e);
        }
        return Optional.of(copy);
    }

    private static Path unusedName(Path json) {
        String stem = json.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> json.resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".loom"))
                .filter(file -> !Files.exists(file)).findFirst().orElseThrow();
    }
}
