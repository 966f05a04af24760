package org.loom.ui.internal.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;

/** The unsaved texts of the {@code .loom} editors at one moment. Every other file is read from the disk. */
public record Buffers(Map<Path, String> texts) implements LoomFiles.Texts {

    public static Buffers now() {
        Map<Path, String> texts = new HashMap<>();
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
            if (buffer.isDirty() && buffer instanceof ITextFileBuffer text && buffer.getFileStore() != null) {
                Locations.of(buffer.getFileStore().toURI()).filter(Locations::isLoom)
                        .ifPresent(file -> texts.put(file, text.getDocument().get()));
            }
        }
        return new Buffers(Map.copyOf(texts));
    }

    @Override
    public Optional<String> unsaved(Path file) {
        return Optional.ofNullable(texts.get(file));
    }

    /**
     * The text of a file, as the author sees it.
     *
     * @throws BadInputException if it is in no editor and cannot be read
     */
    public String read(Path file) {
        return unsaved(file).orElseGet(() -> TextFiles.read(file).text());
    }

    /** Whether these files still read as they did. */
    public boolean agreeWith(List<Source> sources) {
        try {
            return sources.stream().allMatch(source -> read(Locations.of(source)).equals(source.text()));
        } catch (BadInputException gone) {
            return false;
        }
    }
}
