package org.loom.api.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.ingest.Addition;
import org.loom.ingest.Passages;
import org.loom.llm.Models;
import org.loom.llm.Usage;

/** Merges the author's own prose into the world. */
public final class Authoring {

    /**
     * What a passage did to its world.
     *
     * @param issues errors and warnings that the world did not have before
     * @param merged false if the passage adds nothing, or if the world would have a new fault of form
     * @param saved null if nothing was
     */
    public record Written(Addition addition, List<CheckReport.Issue> issues, boolean merged, @Nullable Saved saved,
            Usage usage) {
    }

    private Authoring() {
    }

    /**
     * Reads the passage with a model, and adds what is new in it to the root file, as a new version. No line that was
     * there changes, and the text as it was is saved first. The author's word is law: a hole that the passage opens in
     * the story is reported, and is merged all the same.
     *
     * @param after the event that the passage follows; null for the end of the story
     * @param policy shadow leaves the files alone; none only shows what would be added
     * @throws BadInputException if there is no model, or it fails
     */
    public static Written write(Path root, World world, String prose, @Nullable String after, String label,
            BranchPolicy policy, Models models) {
        Addition addition = Passages.extract(models, world.story(), prose,
                after == null ? Optional.empty() : Optional.of(after));
        if (addition.isEmpty()) {
            return new Written(addition, List.of(), false, null, models.usage());
        }
        Additions.Merged merged = Additions.merge(world, addition);
        // By their nodes, as a message may give a place in the telling that has moved.
        Set<List<Object>> known = world.check().stream().map(Authoring::identity).collect(Collectors.toSet());
        List<CheckReport.Issue> issues = merged.world().check().stream()
                .filter(finding -> finding.severity() != Severity.INFO && !known.contains(identity(finding)))
                .map(CheckReport.Issue::of).toList();
        boolean sound = merged.world().isSound();
        return new Written(addition, issues, sound, !sound ? null : new Merge(root, world, policy).canon(
                Map.of(Merge.key(root), merged.text()), Notes.of("write", label).withProse(prose)), models.usage());
    }

    private static List<Object> identity(Finding finding) {
        return List.of(finding.code(), finding.nodes().isEmpty() ? finding.message() : finding.nodes());
    }
}
