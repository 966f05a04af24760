package org.loom.continuity;

import java.util.List;

/**
 * Who knows which events at one point.
 *
 * @param characters the ids that head the columns, in the order of the file
 * @param rows in the order that the events happen
 * @param falseBeliefs those of all characters
 */
public record KnowledgeTable(List<String> characters, List<Row> rows, List<FalseBelief> falseBeliefs) {

    /**
     * One event.
     *
     * @param cells one for each of the table's characters, in their order
     */
    public record Row(String event, String label, Awareness reader, List<Awareness> cells) {

        public Row {
            cells = List.copyOf(cells);
        }
    }

    public KnowledgeTable {
        characters = List.copyOf(characters);
        rows = List.copyOf(rows);
        falseBeliefs = List.copyOf(falseBeliefs);
    }
}
