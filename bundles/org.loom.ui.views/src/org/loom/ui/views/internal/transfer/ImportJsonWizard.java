package org.loom.ui.views.internal.transfer;

import java.nio.file.Path;

import org.loom.api.World;
import org.loom.api.operations.WorldFiles;

/** Makes a world of a JSON file. */
public final class ImportJsonWizard extends NewWorldImport {
    public ImportJsonWizard() {
        super(".json");
    }

    @Override
    protected boolean make(Path source, Path target) {
        return perform(() -> WorldFiles.convert(World.open(source), target, false));
    }
}
