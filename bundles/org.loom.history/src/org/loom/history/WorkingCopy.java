package org.loom.history;

import java.nio.file.Path;
import java.util.List;

import org.loom.model.Branch;

/** The files of a world on disk. The history knows no file format, so its user supplies this. */
public interface WorkingCopy {
    /**
     * The world as it is now.
     *
     * @param files the root file, then those that it includes; none if the root file is gone
     * @param branch what the text says that it is
     */
    record State(List<StoredFile> files, Branch branch) {
    }

    Path root();

    State read();

    /** The root file of a shadow world, as that of a factual one. */
    StoredFile asFactual(StoredFile root);
}
