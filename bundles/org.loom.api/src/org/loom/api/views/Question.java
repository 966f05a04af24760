package org.loom.api.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.loom.api.World;
import org.loom.api.operations.Fork;
import org.loom.api.operations.Format;
import org.loom.api.operations.Versions;
import org.loom.api.operations.WorldFiles;
import org.loom.facts.BadInputException;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.model.Branch;
import org.loom.story.Story;

/** Something to ask of a world, and to ask again when the world has been edited. */
public sealed interface Question permits WhatIfQuestion, WhyQuestion, DirectiveQuestion {
    /**
     * @param branch the story as it would be, if the question makes one
     * @param notes what a version keeps of the question
     * @param choices for a directive, the changes that it ranks, best first
     */
    record Answer(Sheet sheet, Optional<Fork> branch, Notes notes, List<String> choices) {
    }

    /**
     * @throws BadInputException if the question does not fit the world
     */
    Answer ask(World world);

    /** Asks it of the files on disk, and keeps the branch as a shadow version. The files stay as they are. */
    default Saved keep(Path root) {
        World world = World.open(root);
        Answer answer = ask(world);
        Story branch = answer.branch().flatMap(fork -> fork.story(world))
                .orElseThrow(() -> new BadInputException("This answer changes nothing, so there is nothing to keep."));
        return Versions.of(root).add(WorldFiles.text(branch.facts(), Format.of(root.toString())), Branch.SHADOW,
                answer.notes());
    }
}
