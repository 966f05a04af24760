package org.loom.json.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

import com.google.gson.stream.JsonToken;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Formula;
import org.loom.facts.Names;
import org.loom.json.internal.Shape;
import org.loom.json.internal.syntax.Value;

/**
 * The value under one key, which may be absent. A value of the wrong type is reported, and then counts as absent.
 *
 * @param key what a message calls it
 */
record Field(Context context, String key, @Nullable Value value) {
    /** Leaves room for sums of times, and is exact as a double. */
    private static final double WHOLE_LIMIT = 1e15;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    boolean present() {
        Value found = value;
        return found != null && !found.is(JsonToken.NULL);
    }

    Optional<String> text() {
        return of(JsonToken.STRING, "a text in quotes").map(Value::text);
    }

    /** An id, or the name of a trait or the like. */
    Optional<String> name() {
        return text().map(Names::composed);
    }

    Optional<Formula> formula() {
        return of(JsonToken.STRING, "a condition in quotes").map(context::formula);
    }

    Optional<Boolean> flag() {
        return of(JsonToken.BOOLEAN, "true or false").map(found -> Boolean.valueOf(found.text()));
    }

    Optional<Double> number() {
        return read("a number", found -> digits(found).filter(Double::isFinite).map(number -> number + 0.0));
    }

    Optional<Long> whole() {
        return read("a whole number of at most 15 digits", found -> digits(found)
                .filter(number -> number == Math.rint(number) && Math.abs(number) < WHOLE_LIMIT)
                .map(Double::longValue));
    }

    /** One of an enumeration's words, in any case. */
    <T extends Enumerator> Optional<T> word(List<T> choices) {
        return word(choices, UnaryOperator.identity());
    }

    <T extends Enumerator> Optional<T> word(List<T> choices, UnaryOperator<String> aliases) {
        Value found = value;
        if (found == null || !present()) {
            return Optional.empty();
        }
        String word = aliases.apply(found.text().strip().toLowerCase(Locale.ROOT));
        Optional<T> choice = choices.stream().filter(each -> each.getLiteral().equals(word)).findFirst();
        if (choice.isEmpty()) {
            List<String> words = choices.stream().map(each -> Names.string(each.getLiteral())).toList();
            context.error("wrong-value", key + " must be " + Names.list(words, "or") + ", but is " + found.describe()
                    + ".", found);
        }
        return choice;
    }

    <T> Optional<T> object(Shape shape, Function<Fields, T> reader) {
        return of(JsonToken.BEGIN_OBJECT, "an object in { }")
                .map(found -> reader.apply(new Fields(context, shape, found)));
    }

    List<String> names() {
        return items(Field::name);
    }

    <T> List<T> objects(Shape shape, Function<Fields, T> reader) {
        return items(item -> item.object(shape, reader));
    }

    <T> List<T> items(Function<Field, Optional<T>> reader) {
        List<T> items = new ArrayList<>();
        of(JsonToken.BEGIN_ARRAY, "a list in [ ]").ifPresent(
                list -> list.items().forEach(item -> reader.apply(entry(item)).ifPresent(items::add)));
        return items;
    }

    <T> Map<String, T> map(BiFunction<String, Field, Optional<T>> reader) {
        Map<String, T> map = new LinkedHashMap<>();
        of(JsonToken.BEGIN_OBJECT, "an object in { }").ifPresent(object -> object.members().forEach((id, member) -> {
            String name = Names.composed(id);
            if (map.containsKey(name)) {
                context.error("duplicate-key", Names.string(name) + " stands twice in this object, with its accents "
                        + "stored in two ways. Remove or rename one.", member);
            }
            reader.apply(name, entry(member)).ifPresent(read -> map.put(name, read));
        }));
        return map;
    }

    private Field entry(Value entry) {
        if (entry.is(JsonToken.NULL)) {
            context.error("wrong-type", key + " cannot hold null.", entry);
        }
        return new Field(context, "Each entry of " + key, entry);
    }

    /** Programs that write the format sometimes put a number in quotes. */
    private static Optional<Double> digits(Value found) {
        return found.is(JsonToken.NUMBER) || found.is(JsonToken.STRING) && NUMBER.matcher(found.text()).matches()
                ? Optional.of(Double.valueOf(found.text())) : Optional.empty();
    }

    private Optional<Value> of(JsonToken kind, String expected) {
        return read(expected, found -> found.is(kind) ? Optional.of(found) : Optional.empty());
    }

    private <T> Optional<T> read(String expected, Function<Value, Optional<T>> reader) {
        Value found = value;
        if (found == null || !present()) {
            return Optional.empty();
        }
        Optional<T> result = reader.apply(found);
        if (result.isEmpty()) {
            context.error("wrong-type", key + " must be " + expected + ", but is " + found.describe() + "."
                    + (found.text().matches("-?\\d++,\\d++") ? " Write a decimal point, not a comma." : ""), found);
        }
        return result;
    }
}
