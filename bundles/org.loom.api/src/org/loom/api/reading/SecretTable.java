package org.loom.api.reading;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.States;
import org.loom.continuity.Awareness;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.Knowledge;
import org.loom.continuity.KnowledgeTable;
import org.loom.continuity.Point;
import org.loom.facts.EventFact;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * Who knows each of the first secrets, without how they came to. The whole table of a large world has millions of
 * cells.
 *
 * @param total how many secrets have happened or been told by then
 */
public record SecretTable(int total, List<Row> secrets, List<FalseBelief> falseBeliefs) {
    /** One secret. Whoever is in neither list has no word of it. */
    public record Row(String event, String label, Awareness.Verdict reader, List<String> knownTo, List<String> misled) {
    }

    /** @param at a fabula time, or an event (just after it); null for the end */
    public static SecretTable of(World world, @Nullable String at, int limit) {
        Story story = world.story();
        Moment moment = at == null ? Moment.END : States.moment(story, at);
        Point point = (moment.events() == Integer.MAX_VALUE || at == null ? new Cursor(null, moment.time())
                : Cursor.after(story.event(at))).point(story);
        Knowledge knowledge = world.subject().view(Knowledge.class, subject -> Knowledge.of(story));
        List<EventFact> due = knowledge.secrets().stream()
                .filter(secret -> story.chronology().after(secret).compareTo(moment) <= 0
                        || knowledge.ofReader(secret.id(), point).knows()).toList();
        KnowledgeTable table = knowledge.table(due.stream().limit(limit).toList(), point);
        return new SecretTable(due.size(), table.rows().stream().map(row -> new Row(row.event(), row.label(),
                row.reader().verdict(), having(Awareness.Verdict.KNOWS, table, row),
                having(Awareness.Verdict.MISLED, table, row))).toList(), table.falseBeliefs());
    }

    private static List<String> having(Awareness.Verdict verdict, KnowledgeTable table, KnowledgeTable.Row row) {
        return IntStream.range(0, row.cells().size()).filter(i -> row.cells().get(i).verdict() == verdict)
                .mapToObj(table.characters()::get).toList();
    }
}
