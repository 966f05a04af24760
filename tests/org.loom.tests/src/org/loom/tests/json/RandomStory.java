package org.loom.tests.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A seeded world in the language, full of {@code then} lines, flashbacks and roads not taken. */
final class RandomStory {
    private static final List<String> PEOPLE = List.of("Ann", "Bo", "`the cook`");
    private static final List<String> PLACES = List.of("Hall", "Yard");

    private final Random random;
    private final StringBuilder text = new StringBuilder("""
            location Hall
            location Yard
            path Hall <-> Yard
            entity Ann { at Hall  trait guilt 0.2  trait status 0.5 inertia 0.1  toward Bo affinity 0.4 fear 0.1 }
            entity Bo { at Yard  trait guilt 0.9  toward Ann power finally -0.3 inertia 0.6 }
            entity `the cook` { trait guilt 0  toward Ann fear 0.5 inertia 1 }
            object Key { owner Ann }
            channel Post { between Ann, Bo }
            world trait Frost
            """);

    RandomStory(long seed) {
        random = new Random(seed);
        List<Integer> times = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            times.add(random.nextInt(6));
            text.append(pick("", "", "", "possible ")).append("choice E").append(i).append(" time ")
                    .append(times.get(i)).append(pick("", "", "", " shadow", " #2")).append(" {\n by ").append(person())
                    .append(pick("", " at Hall", " via Post")).append(" on ").append(person()).append('\n');
            for (int cause = 0; cause < i; cause++) {
                if (times.get(cause) <= times.get(i) && random.nextInt(3) == 0) {
                    text.append("because E").append(cause).append(pick("\n", " sufficient\n", " contributory\n"));
                }
            }
            consequences();
            text.append("}\n").append(pick("", "", "", "link Hall sways Ann.guilt 0.1\n",
                    "change Bo time 3 { trait guilt 0.3 }\n"));
        }
    }

    String text() {
        return text.toString();
    }

    private void consequences() {
        String who = person();
        List<String> lines = new ArrayList<>(List.of("then " + who + ".guilt " + step(),
                "then " + who + " is " + pick("ill", "healthy"), "then " + who + " at " + place(),
                "then " + who + " believes Key \"lost\"" + pick("", " instead"), "then " + who + " forgets Key",
                "then " + who + " believes Frost \"hard\"", "then Frost " + step(), "then Key.rust = \"some\"",
                "then " + who + pick(" has", " drops") + " Key", "then Key at " + place(),
                "then Ann.status " + step(), "pushes " + who + ".guilt 0.3",
                "then " + who + "." + pick("affinity", "fear", "power") + " toward " + person() + " " + step(),
                "then Ann.affinity toward Bo " + step(), "shifts Ann.fear toward Bo " + pick("0.2", "= 0.7")));
        Collections.shuffle(lines, random);
        lines.stream().limit(random.nextInt(7))
                .forEach(line -> text.append(line).append(pick("\n", "\n", " strong\n", " force 2 betrayal\n")));
    }

    private String step() {
        return pick("= ", "+= ", "-= ") + random.nextInt(11) / 10.0;
    }

    private String person() {
        return PEOPLE.get(random.nextInt(PEOPLE.size()));
    }

    private String place() {
        return PLACES.get(random.nextInt(PLACES.size()));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
