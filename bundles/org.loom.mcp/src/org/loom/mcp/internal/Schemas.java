package org.loom.mcp.internal;

import java.util.Map;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.ToNumberPolicy;
import com.google.gson.reflect.TypeToken;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import org.loom.facts.BadInputException;

/** The SDK's JSON Schema validator. It is slow to load, so it is loaded when a value first needs it. */
public final class Schemas {
    private static final Supplier<JsonSchemaValidator> VALIDATOR = Suppliers.memoize(DefaultJsonSchemaValidator::new);
    private static final Gson PLAIN = new GsonBuilder().setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
            .create();

    private Schemas() {
    }

    public static JsonSchemaValidator validator() {
        return (schema, value) -> VALIDATOR.get().validate(schema, value);
    }

    /** @throws BadInputException that says where the argument departs from its parameter's schema */
    public static void check(Param<JsonObject> param, JsonObject value) {
        Map<String, Object> schema = PLAIN.fromJson(param.schema(), new TypeToken<Map<String, Object>>() { });
        JsonSchemaValidator.ValidationResponse verdict = validator().validate(schema,
                PLAIN.fromJson(value, Object.class));
        if (!verdict.valid()) {
            throw new BadInputException(param.name() + " does not fit its schema: "
                    + verdict.errorMessage().replaceFirst("(?s)^Validation failed[^\\[]*\\[(.*)\\]$", "$1") + ".");
        }
    }
}
