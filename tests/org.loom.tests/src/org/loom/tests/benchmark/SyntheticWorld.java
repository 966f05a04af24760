package org.loom.tests.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded world of any size. Each event has four causal edges: one necessary cause among the last few events, two
 * contributory ones from further back, and one consequence. There is a character for every twenty events.
 */
public final class SyntheticWorld {
    private static final int EVENTS_A_CHARACTER = 20;
    private static final int EVENTS_A_PLACE = 50;
    private static final int LEADS = 3;
    private static final int NEAR = 8;
    private static final int FAR = 200;
    private static final List<String> TRAITS = List.of("guilt", "hope", "courage", "trust");
    private static final List<String> MECHANISMS = List.of("physical", "psychological", "social", "betrayal");

    private final StringBuilder text = new StringBuilder("world \"Synthetic\"\n\n");
    private final Random random;
    private final int characters;
    private final int places;

    private SyntheticWorld(int events, long seed) {
        random = new Random(seed);
        characters = Math.max(LEADS + 1, events / EVENTS_A_CHARACTER);
        places = Math.max(LEADS + 1, events / EVENTS_A_PLACE);
    }

    /** The text of a world whose events are E0, E1 and so on. Every one of them depends on E0. */
    public static String text(int events, long seed) {
        SyntheticWorld world = new SyntheticWorld(events, seed);
        IntStream.range(0, world.places).forEach(world::place);
        IntStream.range(0, world.characters).forEach(world::character);
        IntStream.range(0, events).forEach(world::event);
        return world.text.toString();
    }

    private void place(int number) {
        line("location P", number, " \"A place on the map\" { ambient danger ", level(), " }");
        if (number > 0) {
            line("path P", random.nextInt(number), " <-> P", number, "\n");
        }
    }

    private void character(int number) {
        line("entity C", number, " \"Character ", number, ", who has a part in it\" {");
        line("    at P", random.nextInt(places));
        TRAITS.forEach(trait -> line("    trait ", trait, " ", level(), " inertia 0.3"));
        line("    toward C", (number + 1) % characters, " affinity ", random.nextBoolean() ? "" : "-", level());
        line("}");
    }

    private void event(int number) {
        int actor = someone();
        int other = (actor + 1 + someone() % (characters - 1)) % characters;
        boolean spoken = number > 0 && random.nextInt(5) == 0;
        line(spoken ? "utterance" : any(List.of("choice", "outcome")), " E", number, " \"Character ", actor,
                " has dealings with character ", other, "\" time ", 10 * (number + 1), " {");
        if (spoken) {
            line("    from C", actor, " to C", other, " about E", earlier(number, FAR));
            line("    says \"This is what I saw that night.\" true");
        } else {
            line("    by C", actor, "  on C", other, "  at P", random.nextInt(places));
        }
        if (number > 0) {
            line("    because E", earlier(number, NEAR), " force ", 1 + random.nextInt(9), " ", any(MECHANISMS));
            line("    because E", earlier(number, FAR), " contributory");
            line("    because E", earlier(number, number), " contributory weak");
        }
        line("    then C", other, consequence(number, other));
        line("}");
    }

    private String consequence(int event, int subject) {
        return switch (random.nextInt(10)) {
            case 0 -> " at P" + random.nextInt(places);
            case 1 -> " believes E" + event + " \"It was no accident\" confidence " + level();
            case 2, 3 -> ".affinity toward C" + (subject + 1) % characters + step();
            default -> "." + any(TRAITS) + step();
        };
    }

    /** As in a novel, a few characters are in far more scenes than the rest. */
    private int someone() {
        return random.nextInt(random.nextInt(5) == 0 ? LEADS : characters);
    }

    private int earlier(int event, int reach) {
        return event - 1 - random.nextInt(Math.min(event, reach));
    }

    private String step() {
        return (random.nextBoolean() ? " += 0." : " -= 0.") + (1 + random.nextInt(3));
    }

    private String level() {
        return "0." + (1 + random.nextInt(9));
    }

    private String any(List<String> words) {
        return words.get(random.nextInt(words.size()));
    }

    private void line(Object... parts) {
        Arrays.stream(parts).forEach(text::append);
        text.append('\n');
    }
}
