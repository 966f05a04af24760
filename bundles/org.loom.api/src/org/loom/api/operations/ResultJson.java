package org.loom.api.operations;

import java.math.BigDecimal;
import java.util.Locale;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import org.loom.facts.Numbers;

/** Writes any result record as scripts and agents read it: snake_case keys, lower-case enums, four decimals. */
public final class ResultJson {
    private static final int DECIMALS = 4;
    private static final JsonSerializer<Double> ROUNDED = (value, type, context) -> Double.isFinite(value)
            ? new JsonPrimitive(new BigDecimal(withPoint(Numbers.text(value, DECIMALS)))) : JsonNull.INSTANCE;
    private static final JsonSerializer<Enum<?>> LOWER_CASE = (value, type, context) -> new JsonPrimitive(
            value.name().toLowerCase(Locale.ROOT));
    private static final Gson LINE = new GsonBuilder().serializeNulls().disableHtmlEscaping()
            .enableComplexMapKeySerialization().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .registerTypeAdapter(Double.class, ROUNDED).registerTypeAdapter(double.class, ROUNDED)
            .registerTypeHierarchyAdapter(Enum.class, LOWER_CASE).create();
    private static final Gson PAGE = LINE.newBuilder().setPrettyPrinting().create();

    private ResultJson() {
    }

    public static String indented(Object result) {
        return PAGE.toJson(result);
    }

    public static String oneLine(Object result) {
        return LINE.toJson(result);
    }

    private static String withPoint(String number) {
        return number.contains(".") ? number : number + ".0";
    }
}
