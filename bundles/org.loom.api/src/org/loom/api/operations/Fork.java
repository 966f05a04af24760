package org.loom.api.operations;

import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.story.Story;

/** A branch to look at beside canon. One that comes from a what-if follows the world as it is edited. Thread-safe. */
public final class Fork {
    private final String title;
    private final Function<World, Story> derive;
    private final @Nullable SceneRequest scene;
    private @Nullable World base;
    private Optional<Story> story = Optional.empty();

    private Fork(String title, Function<World, Story> derive, @Nullable SceneRequest scene) {
        this.title = title;
        this.scene = scene;
        this.derive = derive;
    }

    public static Fork of(String title, WhatIfRequest request) {
        return new Fork(title, world -> WhatIfRun.of(world, request).shadow().story(), null);
    }

    /** A branch that stays as it is, such as a stored version. */
    public static Fork of(String title, Story story) {
        return new Fork(title, world -> story, null);
    }

    /** The same branch, made for the sake of one scene, as a directive's is. */
    public Fork aimedAt(SceneRequest request) {
        return new Fork(title, derive, request);
    }

    public Optional<SceneRequest> scene() {
        return Optional.ofNullable(scene);
    }

    public String title() {
        return title;
    }

    /** The branch of this world; empty if the what-if no longer fits it. The first call for a world replays it. */
    public synchronized Optional<Story> story(World world) {
        if (base != world) {
            try {
                story = Optional.of(derive.apply(world));
            } catch (BadInputException noLongerFits) {
                story = Optional.empty();
            }
            base = world;
        }
        return story;
    }
}
