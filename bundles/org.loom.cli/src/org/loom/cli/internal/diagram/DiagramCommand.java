package org.loom.cli.internal.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.operations.Diagrams;
import org.loom.causal.Physics;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Layer;
import org.loom.facts.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes one diagram as an image. */
@Command(name = "diagram", description = "Draw a world as SVG or PNG: causal, social, spatial or timeline.")
final class DiagramCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Option(names = "--kind", paramLabel = "KIND", description = "causal (the default), social, spatial or timeline.")
    private DiagramKind kind = DiagramKind.CAUSAL;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .svg or .png file to write.")
    private Path out = Path.of("");

    @Option(names = "--at", paramLabel = "T", description = "Show the world at a fabula time, or just after an event.")
    private @Nullable String at;

    @Option(names = "--focus", paramLabel = "ID", description = "Show only this node's neighbourhood. Repeatable.")
    private List<String> focus = new ArrayList<>();

    @Option(names = "--hops", paramLabel = "K", description = "How many links the neighbourhood reaches. Default: 2.")
    private int hops = DiagramQuery.DEFAULT_HOPS;

    @Option(names = "--hide", paramLabel = "LAYER", split = ",", description = "Leave out consequences, needs, "
            + "conditions, pressures or possible; affinity, fear, power or channels; characters or objects.")
    private List<Layer> hidden = new ArrayList<>();

    @Option(names = "--do", paramLabel = "KEY=VALUE",
            description = "Overlay a branch: fallen events grey, enabled ones violet. Repeatable.")
    private List<String> interventions = new ArrayList<>();

    @Option(names = "--whatif", paramLabel = "NAME", description = "Overlay one of the world's own what-ifs.")
    private @Nullable String named;

    @Option(names = "--findings", description = "Mark the nodes that check finds fault with.")
    private boolean findings;

    @Option(names = "--automatic", description = "Ignore the positions that the author has set.")
    private boolean automatic;

    @Option(names = "--scale", paramLabel = "S", description = "For a PNG, how much to enlarge it. Default: 1.")
    private double scale = 1;

    @Override
    protected Answer run(Context context) {
        WhatIfRequest branch = named == null && interventions.isEmpty() ? null
                : new WhatIfRequest(named, interventions, List.of(), null, List.of(), Physics.DEFAULT, null);
        if (branch != null && !kind.showsEvents()) {
            throw new BadInputException("A branch marks events, so it needs --kind causal or --kind timeline.");
        }
        DiagramQuery query = new DiagramQuery(kind, null, focus, hops, Set.copyOf(hidden));
        Diagrams.Written written = Diagrams.write(context.open(file),
                new Diagrams.Request(query, at, branch, findings, automatic), out, scale);
        return Answer.done(written, () -> "Wrote " + written.file() + ": the " + written.kind() + " diagram, with "
                + Page.count(written.nodes().size(), "node") + ".\n");
    }
}
