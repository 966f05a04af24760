package org.loom.dsl.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.loom.facts.Names;
import org.loom.facts.Numbers;

/** Turns names, texts, numbers and JSON into the model's values, and back. */
@Singleton
public class ValueConverters implements IValueConverterService {

    private static final Pattern JSON_TEXT = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"|[\u201C\u201D](?:[^\u201D\\\\]++|\\\\.)*+\u201D"
                    + "|\u201E(?:[^\u201C\u201D\\\\]++|\\\\.)*+[\u201C\u201D]"
                    + "|\u00AB(?:[^\u00BB\\\\]++|\\\\.)*+\u00BB");

    @Override
    public Object toValue(String text, String rule, INode node) {
        if (text == null) {
            return null;
        }
        return switch (rule.substring(rule.lastIndexOf('.') + 1)) {
            case "Number" -> number(text, node);
            case "Whole" -> whole(text, node);
            case "JsonObject" -> json(text, node);
            case "Code" -> text.replaceAll("[ `]", "");
            case "Word" -> Names.composed(Quoting.value(text));
            default -> Quoting.value(text);
        };
    }

    @Override
    public String toString(Object value, String rule) {
        if (value == null) {
            throw new ValueConverterException("A value is missing.", null, null);
        }
        return switch (rule.substring(rule.lastIndexOf('.') + 1)) {
            case "Number" -> Numbers.text((Double) value);
            case "STRING" -> Names.string((String) value);
            case "Word" -> Names.isPlain((String) value) ? (String) value : Names.string((String) value);
            case "PlainName" -> Vocabulary.SCORES.contains(value) ? "`" + value + "`" : Names.quoted((String) value);
            case "ID", "Name" -> Names.quoted((String) value);
            case "JsonObject" -> "".equals(value) ? "{}" : (String) value;
            default -> value.toString();
        };
    }

    private static Double number(String text, INode node) {
        try {
            double value = Double.parseDouble(text);
            if (Double.isInfinite(value)) {
                throw new ValueConverterException("The number " + text + " is too large.", node, null);
            }
            return value;
        } catch (NumberFormatException e) {
            throw new ValueConverterException("A number is needed here.", node, e);
        }
    }

    private static Long whole(String text, INode node) {
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException e) {
            throw new ValueConverterException(text.matches("[-+]?\\d+") ? "The number " + text + " is too large."
                    : "A whole number is needed here, and " + text + " is not written as one.", node, e);
        }
    }

    /** In one spelling, so that equal objects are equal texts. The language's quotes and escapes apply inside it. */
    private static String json(String text, INode node) {
        String straight = JSON_TEXT.matcher(text).replaceAll(
                found -> Matcher.quoteReplacement(new JsonPrimitive(Quoting.value(jsonEscapes(found.group())))
                        .toString()));
        try {
            JsonObject object = new GsonBuilder().setStrictness(Strictness.STRICT).create()
                    .fromJson(straight, JsonObject.class);
            return object == null || object.isEmpty() ? "" : object.toString();
        } catch (JsonParseException e) {
            throw new ValueConverterException("This is not valid JSON. Its numbers can have no plus sign and no "
                    + "leading zero.", node, e);
        }
    }

    /** Respells the three escapes that JSON has and the language lacks. */
    private static String jsonEscapes(String token) {
        return Pattern.compile("\\\\(.)").matcher(token).replaceAll(escape -> Matcher.quoteReplacement(
                switch (escape.group(1)) {
                    case "/" -> "/";
                    case "b" -> "\b";
                    case "f" -> "\f";
                    default -> escape.group();
                }));
    }
}
