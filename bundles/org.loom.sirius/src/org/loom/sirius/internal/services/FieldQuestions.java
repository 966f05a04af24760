package org.loom.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.loom.edit.Edit;
import org.loom.edit.Editing;
import org.loom.edit.Field;
import org.loom.edit.Target;

/** Turns an author's words into a change of one property. */
record FieldQuestions(Author author, Editing editing, Target target) {
    private static final String CLAUSE = "clause";

    Optional<Edit> any() {
        List<Field> fields = editing.fields(target);
        return author.ask("Set a property", "Which property of " + target + "?",
                fields.stream().map(Field::key).toList()).flatMap(key -> {
                    Field field = fields.stream().filter(one -> one.key().equals(key)).findFirst()
                            .orElse(new Field(key, "", List.of(), "Its value."));
                    return author.ask("Set " + key, field.help() + " Leave it empty for the default.",
                            Stream.concat(Stream.of(field.value()), field.choices().stream()).distinct().toList())
                            .map(value -> new Edit.SetField(target, key, value));
                });
    }

    /** The whole clause if it has one, or else its first property that is set, such as "affinity 0.4". */
    String chief() {
        List<Field> fields = editing.fields(target);
        Field chief = fields.stream().filter(field -> !field.value().isEmpty()).findFirst().orElse(fields.get(0));
        return chief.key().equals(CLAUSE) ? chief.value() : chief.key() + " " + chief.value();
    }

    /** Reads the key of a property and its value, or else a whole clause. */
    Edit read(String text) {
        List<String> keys = editing.fields(target).stream().map(Field::key).toList();
        String[] parts = text.strip().split("\\s+", 2);
        return keys.contains(CLAUSE) && !keys.contains(parts[0]) ? new Edit.SetField(target, CLAUSE, text.strip())
                : new Edit.SetField(target, parts[0], parts.length == 1 ? "" : parts[1]);
    }
}
