package org.loom.json.internal.read;

import java.util.List;

import org.loom.facts.ExpectationFact;
import org.loom.facts.Formula;
import org.loom.facts.Names;
import org.loom.facts.WhatIfFact;
import org.loom.json.internal.Shape;

/** Reads the what-ifs and expectations that Loom keeps under keys of its own. */
final class TestReader {
    private TestReader() {
    }

    static WhatIfFact whatIf(Fields json) {
        String name = json.required("name").name().orElse("");
        return new WhatIfFact(name, json.optional("label").text().orElseGet(() -> Names.words(name)),
                json.optional("fabula_time").whole().orElse(null),
                json.optional("do").items(step -> step.formula().map(made -> new WhatIfFact.Step(made, json.origin()))),
                json.optional("evidence").names(), expectations(json.optional("expect")), json.origin());
    }

    static List<ExpectationFact> expectations(Field list) {
        return list.objects(Shape.EXPECTATION, json -> new ExpectationFact(
                json.required("that").formula().orElse(new Formula.Always(true)), json.id("at"), json.origin()));
    }
}
