package org.loom.api.operations;

import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.continuity.Awareness;
import org.loom.inquiry.Answerer;
import org.loom.inquiry.Reasoned;
import org.loom.llm.Models;

/** Questions about a world, answered by a model from the graph. Nothing is saved. */
public final class Asking {
    private Asking() {
    }

    /**
     * @param pov a character: the model is then shown only what they know by the end of the story
     * @param requireProof whether the answer must cite nodes
     */
    public static Reasoned ask(World world, String question, @Nullable String pov, boolean requireProof,
            Models models) {
        return Answerer.answer(world.story(), question, pov == null ? Optional.empty()
                : Optional.of(viewpoint(world, world.story().entity(pov).id())), requireProof, models);
    }

    private static Answerer.Viewpoint viewpoint(World world, String character) {
        return new Answerer.Viewpoint(character, WhoKnows.summary(world, character, null).events().stream()
                .filter(event -> event.verdict() == Awareness.Verdict.KNOWS).map(Awareness::id)
                .collect(Collectors.toSet()));
    }
}
