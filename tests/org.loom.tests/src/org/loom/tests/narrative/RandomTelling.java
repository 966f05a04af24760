package org.loom.tests.narrative;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.loom.story.Story;
import org.loom.tests.Worlds;

/** Seeded worlds that use everything the scorers read, told out of order. */
final class RandomTelling {
    private static final List<String> MECHANISMS = List.of("physical", "psychological", "social", "betrayal");
    private static final List<String> TRAITS = List.of("fear", "guilt", "love", "wealth", "humour");
    private static final int PLACES = 4;

    private RandomTelling() {
    }

    static Story of(long seed, int events, int characters) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("path P0 <-> P1  path P1 <-> P2  path P2 <-> P3\n");
        IntStream.range(0, PLACES).forEach(place -> text.append("location P" + place + "\n"));
        for (int who = 0; who < characters; who++) {
            text.append("entity C" + who + " { at P" + random.nextInt(PLACES));
            TRAITS.forEach(trait -> text.append(" trait " + trait + " 0." + random.nextInt(10)));
            text.append(" toward C" + (who + 1) % characters + " affinity " + (random.nextInt(9) - 4) / 10.0 + " }\n");
        }
        List<String> lines = new ArrayList<>();
        for (int event = 0; event < events; event++) {
            lines.add(random.nextInt(5) == 0 ? random.nextInt(event + 1) : event, event(random, event, characters));
        }
        return Worlds.story(text + String.join("\n", lines));
    }

    private static String event(Random random, int number, int characters) {
        int actor = random.nextInt(characters);
        String other = "C" + (actor + 1 + random.nextInt(characters - 1)) % characters;
        String earlier = "E" + random.nextInt(number + 1);
        boolean speech = number > 0 && random.nextInt(5) == 0;
        StringBuilder text = new StringBuilder((speech ? "utterance E" : "outcome E") + number + " time "
                + (1 + number / 2) + (speech ? " { from C" + actor + " to " + other + " about E" + (number - 1)
                        : " { by C" + actor + (number % 4 == 0 ? ", " : " on ") + other));
        random.ints(number == 0 ? 0 : 3, 1, 12).map(back -> Math.max(0, number - back)).distinct()
                .forEach(cause -> text.append(" because E" + cause + " force " + random.nextInt(11) + " "
                        + MECHANISMS.get(random.nextInt(MECHANISMS.size()))));
        return text.append(switch (random.nextInt(8)) {
            case 0 -> " then " + other + " believes " + earlier + " \"so\"";
            case 1 -> " then " + other + " believes C" + actor + " \"so\"";
            case 2 -> " then " + other + " forgets C" + actor;
            case 3 -> " then " + other + ".affinity toward C" + actor + " = " + (random.nextInt(9) - 4) / 10.0;
            case 4 -> " then " + other + " at P" + random.nextInt(PLACES);
            case 5 -> " needs " + other;
            default -> " then " + other + "." + TRAITS.get(random.nextInt(TRAITS.size())) + " = 0."
                    + random.nextInt(10);
        }).append(" }").toString();
    }
}
