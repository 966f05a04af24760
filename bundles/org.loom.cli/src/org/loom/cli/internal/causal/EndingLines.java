package org.loom.cli.internal.causal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Differences;
import org.loom.cli.internal.Page;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.model.Status;
import org.loom.story.Story;

/** The lines that tell how a branch ends otherwise than canon. */
record EndingLines(Story story, Differences differences) {

    List<String> fates() {
        Map<String, List<String>> byFate = new LinkedHashMap<>();
        for (Differences.Fate fate : differences.statuses()) {
            String verb = fate.branch() == Status.DEAD ? "die" : fate.canon() == Status.DEAD
                    ? "live" + (fate.branch() == Status.HEALTHY ? "" : ", " + fate.branch().getLiteral())
                    : "end " + fate.branch().getLiteral() + ", not " + fate.canon().getLiteral();
            byFate.computeIfAbsent(verb, unseen -> new ArrayList<>()).add(story.name(fate.entity()));
        }
        // "Would" suits one name and many alike, and a label does not say which it is.
        return byFate.entrySet().stream()
                .map(fate -> Names.list(fate.getValue(), "and") + " would " + fate.getKey() + ".")
                .toList();
    }

    /** A row for each node, those that change most first, and in each row the greatest change first. */
    List<String> changes(int most) {
        record Change(String node, double size, String words) {
        }

        List<Change> changes = new ArrayList<>();
        differences.levels().forEach(level -> changes.add(new Change(level.node(),
                Math.abs(level.branch() - level.canon()), level.trait() + arrow(level.canon(), level.branch()))));
        // Affinity and power have twice a trait's range.
        differences.relationships().forEach(stance -> changes.add(new Change(stance.source(),
                Math.abs(stance.branch() - stance.canon()) / 2,
                axis(stance) + arrow(stance.canon(), stance.branch()))));
        differences.owners().forEach(swap -> changes.add(new Change(swap.node(), 0,
                "owner " + name(swap.canon(), "nobody") + " → " + name(swap.branch(), "nobody"))));
        differences.locations().stream().filter(swap -> swap.branch() != null)
                .forEach(swap -> changes.add(new Change(swap.node(), 0, "ends at " + name(swap.branch(), ""))));
        changes.sort(Comparator.comparingDouble(Change::size).reversed());

        return Page.columns(changes.stream()
                .collect(Collectors.groupingBy(Change::node, LinkedHashMap::new, Collectors.toList())).entrySet()
                .stream().sorted(Comparator.comparingDouble(row -> -row.getValue().stream().mapToDouble(Change::size)
                        .sum()))
                .map(row -> List.of(story.name(row.getKey()),
                        row.getValue().stream().limit(most).map(Change::words).collect(Collectors.joining(", "))
                                + (row.getValue().size() > most ? ", …" : "")))
                .toList());
    }

    List<String> beliefs() {
        return differences.beliefs().stream().map(mind -> story.name(mind.entity())
                + (mind.heldInBranch() ? " believes \"" : " does not believe \"") + mind.belief().perceivedState()
                + "\"").toList();
    }

    private String axis(Differences.Stance stance) {
        return switch (stance.axis()) {
            case AFFINITY -> "affinity toward ";
            case FEAR -> "fear of ";
            case POWER_DYNAMIC -> "power over ";
        } + story.name(stance.target());
    }

    private String name(@Nullable String id, String none) {
        return id == null ? none : story.name(id);
    }

    /** With more decimals where two would show no change. */
    static String arrow(double from, double to) {
        int decimals = Page.number(from).equals(Page.number(to)) ? 4 : 2;
        return " " + Numbers.text(from, decimals) + " → " + Numbers.text(to, decimals);
    }
}
