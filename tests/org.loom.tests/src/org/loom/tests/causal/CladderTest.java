package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.loom.causal.Shadow;
import org.loom.dsl.LoomFiles;
import org.loom.facts.Formula;
import org.loom.tests.Worlds;

/** The deterministic counterfactuals of CLadder (Jin et al. 2023), each as a world, through the real engine. */
class CladderTest {

    @Test
    void everyAnswerIsRight() throws IOException {
        List<String> rows = Files.readAllLines(Worlds.shared("cladder/det-counterfactual.jsonl"));
        assertEquals(512, rows.size());
        for (String line : rows) {
            JsonObject row = JsonParser.parseString(line).getAsJsonObject();
            JsonObject meta = row.getAsJsonObject("meta");
            String equations = row.getAsJsonObject("reasoning").get("step4").getAsString();
            if ("diamondcut".equals(meta.get("graph_id").getAsString())) {
                equations = equations.replaceFirst("(V3 = (not )?)X", "$1V1");
            }
            // Where the question leaves X's own value open, the answer must not depend on it.
            for (boolean actual : List.of(false, true)) {
                Shadow shadow = WhatIfs.of(world(equations, actual), "X=" + (meta.get("action").getAsInt() == 1));
                assertEquals("yes".equals(row.get("answer").getAsString()),
                        shadow.occurs("Y") == (meta.get("polarity").getAsInt() == 1), row.get("desc_id").getAsString());
            }
        }
    }

    /** Canon is the solution of the equations. */
    private static String world(String equations, boolean actual) {
        Map<String, Boolean> values = new HashMap<>();
        StringBuilder world = new StringBuilder();
        String open = equations.lines().anyMatch(line -> line.startsWith("X =")) ? "" : "X = " + actual + "\n";
        (open + equations).lines().map(line -> line.replace("= 0", "= false").replace("= 1", "= true").split(" = "))
                .forEach(sides -> {
                    values.put(sides[0],
                            LoomFiles.formula(sides[1]).holds(term -> values.get(((Formula.Occurs) term).event())));
                    world.append(values.get(sides[0]) ? "" : "possible ").append("outcome ").append(sides[0])
                            .append(" { when ").append(sides[1]).append(" }\n");
                });
        return world.toString();
    }
}
