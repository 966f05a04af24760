package org.loom.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;

import org.loom.api.operations.Edits;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.edit.Edit;
import org.loom.edit.Editing;
import org.loom.edit.NodeType;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;

/** A text that edits are applied to in turn. */
final class Script {
    static final Path ROOT = Path.of("test.loom").toAbsolutePath();

    private String text;

    Script(String text) {
        this.text = text;
    }

    static Target line(ConnectionKind kind, String source, String target) {
        return Target.of(Connection.of(kind, source, target));
    }

    Editing editing() {
        return Edits.open(ROOT, Map.of(ROOT, text));
    }

    Script apply(Edit edit) {
        text = editing().plan(edit).texts().getOrDefault(ROOT, text);
        return this;
    }

    Script create(NodeType type, String title) {
        return apply(Edit.Create.of(type, title));
    }

    Script connect(ConnectionKind kind, String source, String target, String words) {
        return apply(new Edit.Connect(kind, source, target, words));
    }

    Script set(String name, String key, String value) {
        return set(Target.of(name), key, value);
    }

    Script set(Target target, String key, String value) {
        return apply(new Edit.SetField(target, key, value));
    }

    Script delete(String name) {
        return apply(Edit.Delete.of(Target.of(name)));
    }

    void gives(String expected) {
        assertEquals(expected, text);
    }

    void refuses(Edit edit, String words) {
        String message = assertThrows(BadInputException.class, () -> apply(edit)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
