package org.loom.api.operations;

import java.nio.file.Path;
import java.util.List;

import org.loom.api.World;
import org.loom.directive.Target;
import org.loom.llm.Models;
import org.loom.writing.Scorecard;

/** The whole-story scorecard. */
public final class Evaluating {

    private Evaluating() {
    }

    /**
     * The measures need no model. With one, its review of the outline and of the prose so far is added.
     *
     * @param cast empty for the default
     * @param targets the peaks that the author wants; may be empty
     */
    public static Scorecard evaluate(Path root, World world, List<String> cast, List<Target> targets, Models models) {
        return measure(world, cast, targets).reviewed(world.story(),
                Narrating.prose(root, null).stream().map(Narrating.Told::prose).toList(), models);
    }

    /** The measures alone. */
    public static Scorecard measure(World world, List<String> cast, List<Target> targets) {
        return Scorecard.of(world.story(), world.check(), cast, targets);
    }
}
