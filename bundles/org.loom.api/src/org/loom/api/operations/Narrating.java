package org.loom.api.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.history.Contents;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.llm.Models;
import org.loom.llm.Usage;
import org.loom.model.Branch;
import org.loom.writing.Auditor;
import org.loom.writing.Claims;
import org.loom.writing.Renderer;
import org.loom.writing.Rendering;
import org.loom.writing.Round;
import org.loom.writing.SceneBrief;

/** From a query to a brief, to prose, through the audit, and into a new version. */
public final class Narrating {

    /** The prose of one version. */
    public record Told(int version, Branch worldId, String label, String prose) {
    }

    private Narrating() {
    }

    /**
     * With no provider the result is a beat sheet, and nothing is sent or saved.
     *
     * @param root the world's root file, beside which its versions are kept
     * @param rounds the most drafts to write
     */
    public static Narration narrate(Path root, World world, SceneRequest request, BranchPolicy policy, int rounds,
            Models models) {
        Renderer.requireRounds(rounds);
        StagedScene scene = StagedScene.of(world, request);
        if (isRefused(scene, request)) {
            return refusal(scene);
        } else if (!models.available()) {
            return beatSheet(scene);
        }
        Rendering rendering = Renderer.render(scene.assignment().against(Research.of(root).background()), rounds,
                models);
        return finish(new Merge(root, world, policy), request, scene, rendering, models.usage());
    }

    /** The beat sheet, whether or not there is a provider. */
    public static Narration beatSheet(World world, SceneRequest request) {
        StagedScene scene = StagedScene.of(world, request);
        return isRefused(scene, request) ? refusal(scene) : beatSheet(scene);
    }

    /**
     * One round in which the caller is the model. The prose is saved only if it passes.
     *
     * @throws BadInputException if a quote is not in the prose, or an id is not in the world
     */
    public static Narration submit(Path root, World world, SceneRequest request, String prose, Claims claims,
            BranchPolicy policy) {
        StagedScene scene = StagedScene.of(world, request);
        if (isRefused(scene, request)) {
            return refusal(scene);
        }
        Round round = new Round(1, prose, Auditor.of(scene.assignment()).audit(prose, claims));
        return finish(new Merge(root, world, policy), request, scene, new Rendering(List.of(round), null), Usage.NONE);
    }

    /**
     * The prose on the way from the first version to one, in order.
     *
     * @param version null for the active one
     */
    public static List<Told> prose(Path root, @Nullable Integer version) {
        Versions versions = Versions.of(root);
        if (version == null && !Files.exists(versions.store())) {
            return List.of();
        }
        Deque<Told> line = new ArrayDeque<>();
        for (Integer at = version == null ? versions.tree().active() : version; at != null;) {
            Contents contents = versions.contents(at);
            String prose = contents.notes().prose();
            if (prose != null) {
                line.addFirst(new Told(at, contents.version().worldId(), contents.version().label(), prose));
            }
            at = contents.version().ancestor();
        }
        return List.copyOf(line);
    }

    private static boolean isRefused(StagedScene scene, SceneRequest request) {
        return scene.assignment().implausible() != null && !request.force();
    }

    private static Narration refusal(StagedScene scene) {
        return new Narration(Narration.Kind.IMPLAUSIBLE, scene.question(), null, null, false, null, List.of(),
                scene.assignment().brief(), null, scene.assignment().implausible(), Usage.NONE);
    }

    private static Narration beatSheet(StagedScene scene) {
        SceneBrief brief = scene.assignment().brief();
        return new Narration(Narration.Kind.BEAT_SHEET, scene.question(), null, brief.beatSheet(), false, null,
                List.of(), brief, null, null, Usage.NONE);
    }

    private static Narration finish(Merge merge, SceneRequest request, StagedScene scene, Rendering rendering,
            Usage usage) {
        Optional<Round> best = rendering.best();
        List<Round> rounds = rendering.rounds();
        SceneBrief brief = scene.assignment().brief();
        boolean passed = best.isPresent() && best.get().audit().passed();
        Saved saved = null;
        String error = rendering.error();
        try {
            saved = !passed ? null : merge.scene(scene, best.get().audit().newEvents(),
                    Notes.of("narrate", scene.label())
                            .withQuery(Objects.requireNonNullElse(request.query(), scene.question()))
                            .withBrief(ResultJson.indented(brief)).withProse(best.get().prose())
                            .withAudit(ResultJson.indented(best.get().audit())));
        } catch (BadInputException unsaved) {
            // The prose has been paid for, and must reach the author all the same.
            error = "The scene passed, and could not be saved: " + unsaved.getMessage();
        }
        return new Narration(Narration.Kind.PROSE, scene.question(), best.isPresent() ? best.get().prose() : null, null,
                passed, best.isPresent() ? best.get().audit() : rounds.isEmpty() ? null : rounds.get(0).audit(), rounds,
                brief, saved, error, usage);
    }
}
