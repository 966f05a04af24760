package org.loom.cli.internal.continuity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.api.operations.WhoKnows;
import org.loom.cli.internal.Page;
import org.loom.continuity.Awareness;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.KnowledgeTable;
import org.loom.continuity.Learning;

/** Lays out the answers of {@code knows} for people. */
final class KnowledgePages {
    private static final int WIDTH = 106;
    private static final int GAP = 2;

    private KnowledgePages() {
    }

    static String reply(WhoKnows.Reply reply, String when) {
        Page page = new Page().line((reply.knows() ? "Yes: " : "No: ") + name(reply.knower()) + " "
                + reply.verdict().words() + " " + reply.id() + " " + when + ".");
        String unit = WhoKnows.READER.equals(reply.knower()) ? "told " : "time ";
        return page.section("How", Page.columns(reply.how().stream()
                .map(learning -> List.of(unit + learning.at(), learning.quoting())).toList())).toString();
    }

    static String summary(WhoKnows.Summary summary, String when) {
        Page page = new Page().line("What " + name(summary.knower()) + " knows " + when
                + (summary.events().isEmpty() ? ": no event." : "."));
        page.section("Knows of", grounds(summary.events().stream().filter(Awareness::knows)));
        page.section("Is misled about", grounds(summary.events().stream().filter(event -> !event.knows())));
        page.section("Secrets not known", summary.unknownSecrets());
        return page.section("False beliefs", summary.falseBeliefs().stream().map(KnowledgePages::belief).toList())
                .toString();
    }

    static String table(KnowledgeTable table, String when) {
        Page page = new Page().line(table.rows().isEmpty()
                ? "There are no secrets " + when + ": no event is reported, hidden or believed in. Try --all."
                : "Who knows what " + when + ".");
        if (!table.rows().isEmpty()) {
            List<List<String>> columns = new ArrayList<>();
            columns.add(column(WhoKnows.READER, table, row -> cell(row.reader())));
            IntStream.range(0, table.characters().size()).forEach(index -> columns
                    .add(column(table.characters().get(index), table, row -> cell(row.cells().get(index)))));
            blocks(column("", table, KnowledgeTable.Row::event), columns).forEach(block -> {
                page.line("");
                Page.columns(IntStream.rangeClosed(0, table.rows().size())
                        .mapToObj(row -> block.stream().map(column -> column.get(row)).toList()).toList())
                        .forEach(page::line);
            });
        }
        return page.section("False beliefs",
                table.falseBeliefs().stream().map(belief -> belief.holder() + ", " + belief(belief)).toList())
                .toString();
    }

    /** A large cast does not fit across a terminal, so it goes in blocks that each repeat the events. */
    private static List<List<List<String>>> blocks(List<String> events, List<List<String>> columns) {
        List<List<List<String>>> blocks = new ArrayList<>();
        int used = WIDTH;
        for (List<String> column : columns) {
            if (used + width(column) > WIDTH) {
                blocks.add(new ArrayList<>(List.of(events)));
                used = width(events);
            }
            blocks.get(blocks.size() - 1).add(column);
            used += width(column);
        }
        return blocks;
    }

    private static int width(List<String> column) {
        return column.stream().mapToInt(String::length).max().orElse(0) + GAP;
    }

    private static List<String> column(String head, KnowledgeTable table, Function<KnowledgeTable.Row, String> cell) {
        return Stream.concat(Stream.of(head), table.rows().stream().map(cell)).toList();
    }

    private static String cell(Awareness awareness) {
        return awareness.verdict() == Awareness.Verdict.UNAWARE ? "-" : awareness.words();
    }

    private static List<String> grounds(Stream<Awareness> events) {
        return Page.columns(events.map(event -> List.of(event.id(), event.ground().map(Learning::words).orElse("")))
                .toList());
    }

    private static String belief(FalseBelief belief) {
        return "of " + belief.target() + ": \"" + belief.text() + "\" (" + (belief.lie() == null ? "mistaken"
                : "from " + (belief.liar() == null ? "the" : belief.liar() + "'s") + " false words in "
                        + belief.lie()) + ")";
    }

    private static String name(String knower) {
        return WhoKnows.READER.equals(knower) ? "the reader" : knower;
    }
}
