package org.loom.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.internal.Completions;
import org.loom.dsl.ide.internal.Fixes;
import org.loom.dsl.ide.internal.Hovers;
import org.loom.dsl.ide.internal.Index;
import org.loom.dsl.ide.internal.Mention;
import org.loom.dsl.ide.internal.Renaming;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;

/**
 * What an editor can do with one file of a world. It holds the texts as they were when it was opened, takes offsets
 * into that file, and works on a world with errors too. It is for one thread at a time.
 */
public final class WorldEditor {

    private final Index index;

    private WorldEditor(Index index) {
        this.index = index;
    }

    /**
     * Opens a file of the world with this root. A file that the root does not include is a world by itself.
     *
     * @throws BadInputException if the root or the file cannot be read
     */
    public static WorldEditor open(Path root, Path file, LoomFiles.Texts texts) {
        return new WorldEditor(Index.of(root, file, texts));
    }

    /** Opens a file in the world that {@link LoomFiles#rootOf} finds for it. */
    public static WorldEditor open(Path file, LoomFiles.Texts texts) {
        return open(LoomFiles.rootOf(file, texts), file, texts);
    }

    /** What fits at the caret and begins with what is typed there, the likeliest first. */
    public List<Completion> completions(int offset) {
        return new Completions(index, offset).all();
    }

    public Optional<Hover> hover(int offset) {
        return Hovers.at(index, offset);
    }

    /** The name of a node or a what-if that stands at the offset, which is what a rename there would replace. */
    public Optional<Origin> nameAt(int offset) {
        return index.mentionAt(offset).map(Mention::place);
    }

    /** Where the name at the offset is declared, or the start of the file that is included there. */
    public Optional<Origin> definition(int offset) {
        return index.mentionAt(offset).flatMap(index::declaration).map(Mention::place)
                .or(() -> index.includedAt(offset).map(source -> new Origin(source, 0, 0)));
    }

    /** Every place of the name at the offset, its declaration too, file by file. */
    public List<Origin> references(int offset) {
        return index.mentionAt(offset).stream().flatMap(index::sameAs).map(Mention::place).toList();
    }

    /**
     * Renames what is named at the offset, in all files.
     *
     * @throws BadInputException if no name is there, the new name is taken, or a syntax error may hide a use of it
     */
    public List<TextEdit> rename(int offset, String newName) {
        return Renaming.edits(index, index.mentionAt(offset).orElseThrow(
                () -> new BadInputException("There is no name here to rename.")), newName);
    }

    /** As {@link #rename(int, String)}, for the node of this name. */
    public List<TextEdit> rename(String name, String newName) {
        return Renaming.edits(index, index.node(name).orElseThrow(() -> new BadInputException("Nothing is called "
                + Names.quoted(name) + "." + Names.suggestion(name, index.nodes().keySet()))), newName);
    }

    /** The ways to mend a finding in any file of the world. None if its file has changed since it was found. */
    public List<QuickFix> fixes(Finding finding) {
        return Fixes.of(index, finding);
    }
}
