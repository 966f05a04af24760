package org.loom.api.views;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.history.Version;

/**
 * A version in a drawn tree.
 *
 * @param depth how many side lines it is off the trunk
 * @param forks whether it begins a side line
 */
public record VersionRow(Version version, int depth, boolean forks) {
    /** After each version come its side lines, and then the child that carries its own line on. */
    public static List<VersionRow> of(List<Version> versions) {
        ListMultimap<Integer, Version> children = ArrayListMultimap.create();
        Deque<VersionRow> due = new ArrayDeque<>();
        for (Version version : versions) {
            Integer ancestor = version.ancestor();
            if (ancestor == null) {
                due.push(new VersionRow(version, 0, false));
            } else {
                children.put(ancestor, version);
            }
        }
        List<VersionRow> rows = new ArrayList<>();
        while (!due.isEmpty()) {
            VersionRow row = due.pop();
            rows.add(row);
            List<Version> next = new ArrayList<>(children.get(row.version().version()));
            Collections.reverse(next);
            next.stream().filter(child -> child.worldId() == row.version().worldId()).findFirst().ifPresent(heir -> {
                next.remove(heir);
                due.push(new VersionRow(heir, row.depth(), false));
            });
            next.forEach(child -> due.push(new VersionRow(child, row.depth() + 1, true)));
        }
        return rows;
    }
}
