package org.loom.cli.internal.narrative;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Tuning;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.narrative.ScoreSettings;
import picocli.CommandLine.Option;

/** The options that say how scores are computed. */
final class ScorerOptions {
    @Option(names = "--cast", paramLabel = "ID", description = "A character whom the reader follows; repeat for each. "
            + "Default: the six who most often act or are acted on.")
    private List<String> cast = new ArrayList<>();

    @Option(names = "--profile", paramLabel = "NAME",
            description = "default: the paper's equations. published: its printed curves.")
    private String profile = "default";

    @Option(names = "--combiner", paramLabel = "NAME", description = "How suspense adds up: efk (default) or classic.")
    private String combiner = "efk";

    @Option(names = "--settings", paramLabel = "FILE",
            description = "Tunables, as lines of NAME = number. DIRECTIVE_ASSEMBLY_* variables override them.")
    private @Nullable Path file;

    List<String> cast() {
        return cast;
    }

    ScoreSettings settings() {
        return Tuning.read(file, System.getenv())
                .with(choice("--profile", profile, EnumSet.allOf(ScoreSettings.Profile.class)))
                .with(choice("--combiner", combiner, EnumSet.allOf(ScoreSettings.Combiner.class)));
    }

    /** Picocli's own message would list the constants in capitals. */
    static <E extends Enum<E>> E choice(String option, String written, Set<E> choices) {
        return choices.stream().filter(choice -> choice.name().equalsIgnoreCase(written)).findFirst()
                .orElseThrow(() -> new BadInputException(option + " is " + Names.list(
                        choices.stream().map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList(), "or")
                        + ", not " + written + "."));
    }
}
