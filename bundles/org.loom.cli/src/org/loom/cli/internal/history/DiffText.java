package org.loom.cli.internal.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.cli.internal.Page;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.history.Comparison;
import org.loom.history.Difference;
import org.loom.history.Shift;

/** A comparison of two versions, for people. */
final class DiffText {
    private static final String NONE = "(none)";

    private DiffText() {
    }

    static String of(Comparison comparison, String heading) {
        Page page = new Page();
        if (comparison.files().isEmpty()) {
            return page.line(heading + ": nothing differs.").toString();
        }
        page.line(heading + ", in " + Names.list(comparison.files(), "and") + ":");
        if (!comparison.sound()) {
            return page.line("One of the two has errors, so their stories cannot be compared.").toString();
        } else if (comparison.meansTheSame()) {
            return page.line("The text differs, but no event, state, link or score does.").toString();
        }
        Map<Boolean, List<Difference>> events = comparison.events().stream()
                .collect(Collectors.partitioningBy(change -> Comparison.EVENT.equals(change.aspect())));
        Set<String> turned = events.get(true).stream().map(Difference::subject).collect(Collectors.toSet());
        return page.section("Events", Page.columns(events.get(true).stream()
                        .map(change -> List.of(fate(change), change.name() + " (" + change.subject() + ")")).toList()))
                .section("Changes to events", texts(events.get(false).stream()
                        .filter(change -> !turned.contains(change.subject()) || !"when".equals(change.aspect()))
                        .toList(), Difference::subject))
                .section("Characters, places and things", texts(comparison.nodes(), Difference::name))
                .section("Links", comparison.links().stream().map(DiffText::link).toList())
                .section("At the end", texts(comparison.states(), Difference::name))
                .section("Traits and relationships", numbers(comparison.traits()))
                .section("Beliefs at the end", grouped(comparison.beliefs(), Shift::name, DiffText::belief))
                .section("Scores", numbers(comparison.scores())).toString();
    }

    private static String fate(Difference change) {
        if (change.after() == null) {
            return "removed";
        }
        boolean occurs = "occurs".equals(change.after());
        if (change.before() == null) {
            return occurs ? "new" : "new, possible";
        }
        return occurs ? "now happens" : "no longer happens";
    }

    private static String link(Difference change) {
        String link = change.subject() + " " + change.aspect();
        return change.before() == null ? "new: " + link
                : change.after() == null ? "removed: " + link : link + ": " + change.before() + " -> " + change.after();
    }

    private static String belief(Shift shift) {
        if (shift.before() == null || shift.after() == null) {
            return (shift.before() == null ? "now " : "no longer ") + shift.aspect();
        }
        return shift.aspect() + " " + number(shift.before()) + " -> " + number(shift.after());
    }

    private static List<String> texts(List<Difference> changes, Function<Difference, String> title) {
        return grouped(changes, title, change -> change.aspect() + " " + Objects.toString(change.before(), NONE)
                + " -> " + Objects.toString(change.after(), NONE));
    }

    private static List<String> numbers(List<Shift> shifts) {
        return grouped(shifts, Shift::name,
                shift -> shift.aspect() + " " + number(shift.before()) + " -> " + number(shift.after()));
    }

    private static <T> List<String> grouped(List<T> items, Function<T, String> title, Function<T, String> words) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(title.apply(item), name -> new ArrayList<>())
                .add(words.apply(item)));
        return groups.entrySet().stream().map(group -> group.getKey() + ": " + String.join("; ", group.getValue()))
                .toList();
    }

    private static String number(@Nullable Double value) {
        return value == null ? NONE : Numbers.text(value, 3);
    }
}
