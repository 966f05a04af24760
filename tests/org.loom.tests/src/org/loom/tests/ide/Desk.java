package org.loom.tests.ide;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.TextEdit;
import org.loom.dsl.ide.WorldEditor;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;

/** A world of unsaved files, one of which may have a caret, written as a bar. */
final class Desk {

    private final Path folder;
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private Path open;
    private int caret;

    Desk(Path folder, String root) {
        this.folder = folder;
        open = folder.resolve("root.loom");
        with("root.loom", root);
    }

    Desk with(String name, String text) {
        texts.put(folder.resolve(name), text.replace("|", ""));
        if (text.contains("|")) {
            open = folder.resolve(name);
            caret = text.indexOf('|');
        }
        return this;
    }

    int caret() {
        return caret;
    }

    WorldEditor editor() {
        return WorldEditor.open(folder.resolve("root.loom"), open, this::unsaved);
    }

    List<Finding> findings() {
        Reading reading = LoomFiles.read(folder.resolve("root.loom").toString(), text("root.loom"), this::unsaved);
        return Validation.run(reading, new Subject(reading.facts()), Set.of(Check.Stage.CONTINUITY));
    }

    String text(String name) {
        return texts.get(folder.resolve(name));
    }

    Desk apply(List<TextEdit> edits) {
        texts.replaceAll((file, text) -> TextEdit.apply(text,
                edits.stream().filter(edit -> edit.place().file().equals(file.toString())).toList()));
        return this;
    }

    private Optional<String> unsaved(Path file) {
        return Optional.ofNullable(texts.get(file));
    }
}
