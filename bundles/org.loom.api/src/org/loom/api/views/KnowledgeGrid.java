package org.loom.api.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Cursor;
import org.loom.continuity.Awareness;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.Knowledge;
import org.loom.continuity.KnowledgeTable;
import org.loom.continuity.Point;
import org.loom.facts.EventFact;
import org.loom.story.Phrases;
import org.loom.story.Story;

/**
 * Who knows what at the cursor, the reader first.
 *
 * @param rows the latest first
 * @param omitted how many earlier events have no row
 */
public record KnowledgeGrid(List<Knower> knowers, List<Row> rows, int omitted, Sheet falseBeliefs) {
    private static final int MOST_ROWS = 100;
    private static final int MOST_CHARACTERS = 60;

    /** A character, or with no id the reader. */
    public record Knower(@Nullable String id, String name) {
    }

    /** One event, with a cell for each knower. */
    public record Row(String event, String label, List<Cell> cells) {
    }

    /** A verdict, and a sentence on how it came about. */
    public record Cell(Awareness.Verdict verdict, String how) {
    }

    /**
     * @param knowledge that of the story
     * @param allEvents whether every event gets a row, or only those whose being known is at issue
     */
    public static KnowledgeGrid of(Story story, Knowledge knowledge, Cursor cursor, boolean allEvents) {
        Point point = cursor.point(story);
        List<EventFact> events = new ArrayList<>((allEvents ? story.canon() : knowledge.secrets()).stream()
                .filter(event -> event.told() <= point.told()
                        || story.chronology().after(event).compareTo(point.moment()) <= 0).toList());
        Collections.reverse(events);
        KnowledgeTable table = knowledge.table(events.subList(0, Math.min(MOST_ROWS, events.size())), point);
        List<String> all = table.characters();
        // In a large cast, those who know nothing of these events give up their columns.
        List<Integer> columns = IntStream.range(0, all.size()).filter(i -> all.size() <= MOST_CHARACTERS
                || table.rows().stream().anyMatch(row -> row.cells().get(i).verdict() != Awareness.Verdict.UNAWARE))
                .limit(MOST_CHARACTERS).boxed().toList();
        Knower reader = new Knower(null, "The reader");
        List<Row> rows = table.rows().stream().map(row -> new Row(row.event(), story.name(row.event()),
                Stream.concat(Stream.of(cell(story, reader.name(), row.reader())),
                        columns.stream().map(i -> cell(story, story.name(all.get(i)), row.cells().get(i)))).toList()))
                .toList();
        return new KnowledgeGrid(Stream.concat(Stream.of(reader),
                columns.stream().map(i -> new Knower(all.get(i), story.name(all.get(i))))).toList(), rows,
                events.size() - rows.size(), falseBeliefs(story, table.falseBeliefs()));
    }

    private static Cell cell(Story story, String knower, Awareness awareness) {
        return new Cell(awareness.verdict(), knower + " " + awareness.verdict().words() + " "
                + Phrases.event(awareness.id(), story) + awareness.ground().map(how -> ": " + how.way().words()
                        + (how.through() == null || awareness.id().equals(how.through()) ? ""
                                : ", in " + Words.quoted(Words.name(story, how.through(), "")))).orElse(""));
    }

    private static Sheet falseBeliefs(Story story, List<FalseBelief> beliefs) {
        return Sheet.titled(beliefs.isEmpty() ? "No false beliefs" : "False beliefs").with("", beliefs.stream()
                .map(belief -> Line.of(story.name(belief.holder()) + ": " + Words.quoted(belief.text()),
                        belief.liar() == null ? "" : "a lie by " + Words.name(story, belief.liar(), ""),
                        belief.lie() == null ? belief.holder() : belief.lie()).in(Line.Tone.FALSE)));
    }
}
