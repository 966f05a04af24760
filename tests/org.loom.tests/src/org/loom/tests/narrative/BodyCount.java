package org.loom.tests.narrative;

import java.util.List;

import org.loom.narrative.Score;
import org.loom.narrative.Scorer;
import org.loom.narrative.Telling;

/** A third party's scorer: the share of the cast that is dead. */
public class BodyCount implements Scorer {
    @Override
    public String name() {
        return "body_count";
    }

    @Override
    public Curve along(Telling telling) {
        return (beat, explain) -> {
            List<Score.Part> dead = telling.cast().stream().filter(id -> !telling.scene(beat).entity(id).alive())
                    .map(id -> Score.Part.of(Score.Role.OTHER, null, id, 1.0 / telling.cast().size())).toList();
            return Score.of((double) dead.size() / Math.max(1, telling.cast().size()), dead);
        };
    }
}
