package org.loom.dsl.printer;

import java.util.stream.Stream;

import org.loom.facts.Facts;
import org.loom.facts.Names;
import org.loom.facts.StyleFact;
import org.loom.model.Branch;

/**
 * Writes a world as {@code .loom} text. Reading that text gives the same facts, in the same order.
 *
 * <p>Events stand in the order of the telling and hold their causes and effects, defaults are left out, and a fact has
 * a rank ({@code #3}) only where the text would otherwise put its list in another order.
 */
public final class LoomPrinter {
    private final StringBuilder out = new StringBuilder();

    private LoomPrinter() {
    }

    /**
     * The text of a world, as one file.
     *
     * @throws BadInputException if a relationship starts from something that is no character, as the language has no
     *         place for it
     */
    public static String print(Facts facts) {
        LoomPrinter printer = new LoomPrinter();
        printer.world(facts);
        return printer.out.toString();
    }

    private void world(Facts facts) {
        Layout layout = new Layout(facts);
        AxisFold axes = new AxisFold(layout);
        NodePrinter nodes = new NodePrinter(facts.branch());
        PlotPrinter plot = new PlotPrinter(layout, axes);
        if (!facts.title().isEmpty() || facts.branch() != Branch.FACTUAL) {
            out.append(new Line("world").string(facts.title()).word(facts.branch(), Branch.FACTUAL)).append('\n');
        }
        section("Named in this world, but never described",
                facts.missing().stream().map(name -> "missing " + Names.quoted(name)));
        section("Places", facts.locations().stream().map(nodes::location));
        section("Paths", facts.passages().stream().map(nodes::passage));
        section("Characters", new CastPrinter(facts, axes).entities().stream());
        section("Objects", facts.objects().stream().map(nodes::object));
        section("Channels", facts.channels().stream().map(nodes::channel));
        section("World traits", facts.worldTraits().stream().map(nodes::worldTrait));
        section("Events, in the order they are told", plot.events().stream());
        section("Influences and changes outside any event", plot.between(layout.end()).stream());
        StyleFact style = facts.style();
        section("Style", style == null ? Stream.empty() : Stream.of(FramePrinter.style(style)));
        section("Tests", Stream.concat(facts.whatIfs().stream().map(FramePrinter::whatIf),
                facts.expectations().stream().map(FramePrinter::expectation)));
        section("Kept for export to JSON",
                facts.extra().isEmpty() ? Stream.empty() : Stream.of("keep " + KeptJson.laidOut(facts.extra())));
    }

    /** Declarations of one line stand together. A blank line sets off each longer one. */
    private void section(String heading, Stream<String> declarations) {
        boolean first = true;
        boolean apart = true;
        for (String declaration : declarations.toList()) {
            if (first) {
                out.append(out.isEmpty() ? "" : "\n").append("// ").append(heading).append('\n');
            }
            boolean tall = declaration.indexOf('\n') >= 0;
            out.append(apart || tall ? "\n" : "").append(declaration).append('\n');
            first = false;
            apart = tall;
        }
    }
}
