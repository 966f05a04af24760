package org.loom.llm.internal;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import com.google.common.base.CaseFormat;
import com.google.common.primitives.Primitives;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.loom.facts.Numbers;
import org.loom.llm.Doc;
import org.loom.llm.Range;

/** The JSON Schema of a reply record. */
public final class Schema {
    private Schema() {
    }

    public static JsonObject of(Type type) {
        JsonObject schema = new JsonObject();
        Class<?> raw = raw(type);
        if (raw == Optional.class) {
            return of(element(type));
        }
        schema.addProperty("type", jsonType(raw));
        if (raw == List.class) {
            schema.add("items", of(element(type)));
        } else if (raw.isEnum()) {
            JsonArray words = new JsonArray();
            words(raw).forEach(words::add);
            schema.add("enum", words);
        } else if (raw.isRecord()) {
            JsonObject properties = new JsonObject();
            JsonArray required = new JsonArray();
            for (RecordComponent component : raw.getRecordComponents()) {
                properties.add(key(component), of(component));
                if (component.getType() != Optional.class && component.getType() != List.class) {
                    required.add(key(component));
                }
            }
            schema.add("properties", properties);
            schema.add("required", required);
        }
        return schema;
    }

    private static JsonObject of(RecordComponent component) {
        JsonObject schema = of(component.getGenericType());
        Doc doc = component.getAnnotation(Doc.class);
        if (doc != null) {
            schema.addProperty("description", doc.value());
        }
        Range range = component.getAnnotation(Range.class);
        if (range != null) {
            JsonObject number = schema.has("items") ? schema.getAsJsonObject("items") : schema;
            number.addProperty("minimum", new BigDecimal(Numbers.text(range.min())));
            number.addProperty("maximum", new BigDecimal(Numbers.text(range.max())));
        }
        return schema;
    }

    static String jsonType(Class<?> raw) {
        Class<?> boxed = Primitives.wrap(raw);
        if (raw == String.class || raw.isEnum()) {
            return "string";
        } else if (raw == List.class) {
            return "array";
        } else if (raw.isRecord()) {
            return "object";
        } else if (boxed == Boolean.class) {
            return "boolean";
        } else if (boxed == Integer.class || boxed == Long.class) {
            return "integer";
        } else if (boxed == Double.class) {
            return "number";
        }
        throw new IllegalArgumentException("A reply cannot hold a " + raw.getName());
    }

    static String key(RecordComponent component) {
        return CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, component.getName());
    }

    static List<String> words(Class<?> enumeration) {
        return Arrays.stream(Objects.requireNonNull(enumeration.getEnumConstants()))
                .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT)).toList();
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    static Type element(Type type) {
        return ((ParameterizedType) type).getActualTypeArguments()[0];
    }
}
