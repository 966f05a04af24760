package org.loom.cli.internal.writing;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.BranchPolicy;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Narration;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scenes;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.models.TerminalMonitor;
import org.loom.facts.BadInputException;
import org.loom.llm.Models;
import org.loom.writing.Renderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a scene, audits it and saves it. */
@Command(name = "narrate", description = "Write a scene of the story, of a what-if or of a directive; audit it; and "
        + "save it as a version. With no model, write a beat sheet.")
final class NarrateCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "REQUEST",
            description = "The scene in plain words, which a model turns into a query.")
    private @Nullable String words;

    @Mixin
    private SceneOptions scene = new SceneOptions();

    @Option(names = "--pov", paramLabel = "ID", description = "The character through whose eyes it is seen.")
    private @Nullable String pov;

    @Option(names = "--note", paramLabel = "TEXT", description = "Your own words to the renderer.")
    private String note = "";

    @Option(names = "--rounds", paramLabel = "N", description = "The most drafts to write. Default: 3.")
    private int rounds = Renderer.ROUNDS;

    @Mixin
    private PolicyOption policy = new PolicyOption();

    @Option(names = "--beats", description = "Write the beat sheet, and call no model.")
    private boolean beats;

    @Option(names = "--force", description = "Write the scene even if the what-if changes nothing.")
    private boolean force;

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        BranchPolicy chosen = policy.get();
        Models models = TerminalMonitor.models(context);
        SceneRequest stated = scene.frame(scene.request(world), pov, note);
        String plain = words;
        if (plain != null && (scene.hasQuery() || beats)) {
            throw new BadInputException(beats ? "Plain words need a model, and --beats calls none. Use --do or --scene."
                    : "Ask either in words or with --do and --target, and not both.");
        }
        SceneRequest asked = plain == null ? stated
                : scene.frame(Scenes.request(world, plain, Optional.empty(), models), pov, note);
        SceneRequest request = force ? asked.forced() : asked;
        Narration narration = beats ? Narrating.beatSheet(world, request)
                : Narrating.narrate(file, world, request, chosen, rounds, models);
        return NarrationText.answer(narration, file, beats);
    }
}
