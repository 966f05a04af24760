package org.loom.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.dsl.LoomFiles;
import org.loom.facts.Formula;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** Other people's verdicts, through {@code batch}. */
class OutsideCasesTest {
    private static final Pattern VARIABLE = Pattern.compile("\\b(?!and\\b|or\\b|not\\b)\\w+");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(booleans = { true, false })
    void judgesActualCausesAsHp2SatDoes(boolean contextAsEvents) throws IOException {
        List<JsonObject> cases = lines("hp2sat/cases.jsonl");
        List<List<String>> calls = new ArrayList<>();
        for (JsonObject item : cases) {
            List<String> call = new ArrayList<>(List.of("why",
                    equations(item, contextAsEvents).write(folder.resolve(calls.size() + ".json"))));
            call.addAll(claims(item.getAsJsonObject("effect")));
            claims(item.getAsJsonObject("cause")).forEach(claim -> call.addAll(List.of("--cause", claim)));
            calls.add(call);
        }
        List<JsonObject> results = batch(calls);
        assertEquals(141, results.size());
        for (int index = 0; index < cases.size(); index++) {
            JsonObject item = cases.get(index);
            JsonObject result = results.get(index);
            assertEquals(item.get("is_cause"), result.get("is_cause"), item.toString());
            assertEquals(!item.get("ac1").getAsBoolean(),
                    "not_so".equals(result.getAsJsonObject("verdict").get("outcome").getAsString()), item.toString());
            Set<String> cause = item.getAsJsonObject("cause").keySet().stream().map(JsonModel::id)
                    .collect(Collectors.toSet());
            boolean listed = result.getAsJsonArray("causes").asList().stream()
                    .anyMatch(found -> cause.equals(Set.copyOf(strings(found))));
            assertEquals(item.get("is_cause").getAsBoolean(), listed && item.get("ac1").getAsBoolean());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "sufficient", "contributory", "when" })
    void separatesAcrossWorldsAsTheAmwnDoes(String encoding) throws IOException {
        List<JsonObject> cases = lines("amwn/independence.jsonl");
        List<List<String>> calls = new ArrayList<>();
        for (JsonObject item : cases) {
            List<List<String>> arrows = new ArrayList<>(pairs(item.get("directed")));
            pairs(item.get("bidirected")).forEach(pair -> pair
                    .forEach(child -> arrows.add(List.of("U_" + String.join("_", pair), child))));
            List<String> call = new ArrayList<>(List.of("independent",
                    JsonModel.ofGraph(arrows, encoding).write(folder.resolve(calls.size() + ".json"))));
            for (String side : List.of("left", "right", "given")) {
                item.getAsJsonArray(side).forEach(term -> call.addAll(List.of("--" + side, term(term))));
            }
            calls.add(call);
        }
        assertSeparations(13, cases, calls);
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "contributory", "when" })
    void separatesAsNetworkXDoes(String encoding) throws IOException {
        JsonObject graphs = JsonParser.parseString(Files.readString(Worlds.shared("d-separation/graphs.json")))
                .getAsJsonObject();
        for (String name : graphs.keySet()) {
            JsonModel.ofGraph(pairs(graphs.get(name)), encoding).write(folder.resolve(name + ".json"));
        }
        List<JsonObject> cases = lines("d-separation/queries.jsonl");
        List<List<String>> calls = new ArrayList<>();
        for (JsonObject item : cases) {
            List<String> call = new ArrayList<>(List.of("independent",
                    folder.resolve(item.get("graph").getAsString() + ".json").toString(),
                    "--left", JsonModel.id(item.get("x").getAsString()),
                    "--right", JsonModel.id(item.get("y").getAsString())));
            strings(item.get("given")).forEach(given -> call.addAll(List.of("--given", JsonModel.id(given))));
            calls.add(call);
        }
        assertSeparations(1000, cases, calls);
    }

    private static void assertSeparations(int count, List<JsonObject> cases, List<List<String>> calls) {
        List<JsonObject> results = batch(calls);
        assertEquals(count, results.size());
        for (int index = 0; index < count; index++) {
            assertEquals(cases.get(index).get("d_separated"), results.get(index).get("d_separated"),
                    cases.get(index).toString());
        }
    }

    /** The equations stand in causal order, so one pass works out what occurs. */
    private static JsonModel equations(JsonObject item, boolean contextAsEvents) {
        JsonModel model = new JsonModel();
        Map<String, Boolean> values = new HashMap<>();
        JsonObject context = item.getAsJsonObject("context");
        for (String name : context.keySet()) {
            values.put(JsonModel.id(name), context.get(name).getAsInt() == 1);
            if (contextAsEvents) {
                model.event(name, context.get(name).getAsInt() == 1, "");
            }
        }
        item.getAsJsonObject("equations").asMap().forEach((name, equation) -> {
            String when = VARIABLE.matcher(equation.getAsString())
                    .replaceAll(word -> context.has(word.group()) && !contextAsEvents
                            ? values.get(JsonModel.id(word.group())).toString() : JsonModel.id(word.group()));
            boolean occurs = LoomFiles.formula(when).holds(term -> values.get(((Formula.Occurs) term).event()));
            values.put(JsonModel.id(name), occurs);
            model.event(name, occurs, when);
        });
        return model;
    }

    private static List<String> claims(JsonObject values) {
        return values.keySet().stream().map(name -> JsonModel.id(name) + "=" + (values.get(name).getAsInt() == 1))
                .toList();
    }

    private static String term(JsonElement term) {
        List<String> world = claims(term.getAsJsonArray().get(1).getAsJsonObject());
        return JsonModel.id(term.getAsJsonArray().get(0).getAsString())
                + (world.isEmpty() ? "" : "[" + String.join(",", world) + "]");
    }

    private static List<JsonObject> batch(List<List<String>> calls) {
        Gson gson = new Gson();
        Cli run = Cli.withInput(calls.stream().map(gson::toJson).collect(Collectors.joining("\n")), "batch");
        return run.out().lines().map(line -> {
            JsonObject answer = JsonParser.parseString(line).getAsJsonObject();
            assertEquals(0, answer.get("exit").getAsInt(), line);
            return answer.getAsJsonObject("result");
        }).toList();
    }

    private static List<JsonObject> lines(String name) throws IOException {
        return Files.readAllLines(Worlds.shared(name)).stream()
                .map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    }

    private static List<List<String>> pairs(JsonElement list) {
        return list.getAsJsonArray().asList().stream().map(OutsideCasesTest::strings).toList();
    }

    private static List<String> strings(JsonElement list) {
        return list.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
    }
}
