package org.loom.api.operations;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.FaultyWorldException;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.causal.Shadow;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Figure;
import org.loom.diagram.Overlay;
import org.loom.diagram.Positions;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;
import org.loom.story.Story;

/** Draws a world. */
public final class Diagrams {
    /**
     * A diagram, as a user asks for it.
     *
     * @param at a fabula time, or an event (just after it); null for no time cursor
     * @param branch the what-if to lay over it, if any
     * @param findings whether to mark the nodes that have findings
     * @param automatic whether to ignore the positions in the world's side file
     */
    public record Request(DiagramQuery query, @Nullable String at, @Nullable WhatIfRequest branch, boolean findings,
            boolean automatic) {
        public static Request of(DiagramKind kind) {
            return new Request(DiagramQuery.of(kind), null, null, false, false);
        }
    }

    /** An image that has been written. Its size is that of the diagram, before any scale. */
    public record Written(String file, String kind, int width, int height, List<String> nodes) {
    }

    private Diagrams() {
    }

    /**
     * @throws BadInputException for an unknown name, or a side file that cannot be read
     * @throws FaultyWorldException if the world has a fault of form
     */
    public static Figure draw(World world, Request request) {
        Story story = world.story();
        Overlay overlay = request.findings() ? Overlay.NONE.marking(world.check()) : Overlay.NONE;
        WhatIfRequest branch = request.branch();
        if (branch != null) {
            Shadow shadow = WhatIfRun.of(world, branch).shadow();
            overlay = overlay.branch(shadow.prevented(), shadow.enabled());
        }
        String at = request.at();
        return Figure.of(story, at == null ? request.query() : request.query().at(States.moment(story, at)),
                request.automatic() || world.reading().sources().isEmpty() ? Positions.NONE
                        : Positions.read(Path.of(world.reading().sources().get(0).file())), overlay);
    }

    /**
     * Writes SVG or PNG, by the file's extension.
     *
     * @param scale for a PNG, its pixels for each of the diagram
     */
    public static Written write(World world, Request request, Path out, double scale) {
        Figure figure = draw(world, request);
        write(figure, out, scale);
        return new Written(out.toString(), request.query().kind().word(), figure.width(), figure.height(),
                figure.nodes());
    }

    /** The same for a figure that is already drawn. */
    public static void write(Figure figure, Path out, double scale) {
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".png")) {
            throw new BadInputException(out + ": a diagram is written to a file whose name ends in .svg or .png.");
        }
        TextFiles.write(out, name.endsWith(".png") ? figure.png(scale) : figure.svg().getBytes(StandardCharsets.UTF_8));
    }
}
