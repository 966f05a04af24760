package org.loom.cli.internal.narrative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.api.operations.Direction;
import org.loom.cli.internal.Page;
import org.loom.directive.Brief;
import org.loom.directive.Candidate;
import org.loom.directive.Rejection;
import org.loom.directive.Target;
import org.loom.facts.Numbers;
import org.loom.narrative.ScoreWords;

/** A direction for a writer: the ranking, what was rejected and why, and the brief. */
final class DirectionText {
    private static final int RANKED = 8;
    private static final int REJECTED = 5;
    private static final int DECIMALS = 3;

    private DirectionText() {
    }

    static String of(Direction direction, boolean all, boolean auditor) {
        List<Target> targets = direction.targets();
        Page page = new Page().line(direction.world() + ", at " + direction.anchor() + ": " + direction.scene().text());
        for (Target target : targets) {
            Double now = direction.canon().scores().get(target.effect());
            page.line(ScoreWords.title(target.effect()) + (now == null ? " does not apply to this cast"
                    : " is " + Cells.fixed(now, DECIMALS)) + "; the target is " + Numbers.text(target.value()) + ".");
        }
        page.section("Changes, best first", ranking(direction, all));
        page.section("Rejected", limited(direction.rejected().stream()
                .sorted(Comparator.comparing(Rejection::reason))
                .map(each -> Stream.of(Cells.hanging("", each.description() + "."),
                        Cells.hanging("    No: ", each.because() + ".")).flatMap(List::stream).toList())
                .toList(),
                all ? Integer.MAX_VALUE : REJECTED));
        Candidate chosen = direction.chosen();
        if (direction.candidates().stream().allMatch(each -> each.loss() >= direction.canon().loss())) {
            page.line("").line("No change brings the scene nearer to the target than it is.");
        }
        Brief brief = auditor ? direction.auditorBrief() : direction.brief();
        String heading = (auditor ? "Auditor's brief for " : "Brief for ")
                + (chosen.kind() == Candidate.Kind.CANON ? "the story as it is"
                        : "change " + (direction.candidates().indexOf(chosen) + 1));
        return page.section(heading, instructions(brief, Brief.Constraint.Priority.HARD))
                .section("If you can", instructions(brief, Brief.Constraint.Priority.SOFT)).toString();
    }

    private static List<String> ranking(Direction direction, boolean all) {
        List<Candidate> candidates = direction.candidates();
        List<List<String>> rows = new ArrayList<>();
        for (Candidate candidate : candidates) {
            List<String> row = new ArrayList<>(List.of(rows.size() + 1 + "."));
            direction.targets().forEach(target -> row.add(score(candidate, direction.canon(), target.effect())));
            rows.add(row);
        }
        List<String> leads = Page.columns(rows);
        int width = leads.stream().mapToInt(String::length).max().orElse(0) + 2;
        return limited(IntStream.range(0, leads.size())
                .mapToObj(i -> Cells.hanging(leads.get(i) + " ".repeat(width - leads.get(i).length()),
                        candidates.get(i).description() + consequences(candidates.get(i))))
                .toList(), all ? Integer.MAX_VALUE : RANKED);
    }

    private static String score(Candidate candidate, Candidate canon, String effect) {
        double value = candidate.scores().getOrDefault(effect, Double.NaN);
        double gain = value - canon.scores().getOrDefault(effect, Double.NaN);
        String size = Cells.fixed(Math.abs(gain), DECIMALS);
        return Cells.fixed(value, DECIMALS) + (Double.isNaN(gain) ? ""
                : Double.parseDouble(size) == 0 ? " (same)" : (gain < 0 ? " (-" : " (+") + size + ")");
    }

    private static String consequences(Candidate candidate) {
        List<String> clauses = new ArrayList<>();
        long lost = candidate.prevented().stream().filter(id -> !id.equals(candidate.event())).count();
        long gained = candidate.enabled().stream().filter(id -> !id.equals(candidate.event())).count();
        if (lost > 0) {
            clauses.add("the story loses " + Page.count(lost, "other event"));
        }
        if (gained > 0) {
            clauses.add((lost > 0 ? "it" : "the story") + " gains " + Page.count(gained, "other event"));
        }
        clauses.addAll(candidate.notes());
        return clauses.stream().map(clause -> "; " + clause).collect(Collectors.joining()) + ".";
    }

    private static List<String> limited(List<List<String>> entries, int most) {
        return Stream.concat(entries.stream().limit(most).flatMap(List::stream), entries.size() <= most ? Stream.empty()
                : Stream.of("and " + (entries.size() - most) + " more (--all shows them)")).toList();
    }

    private static List<String> instructions(Brief brief, Brief.Constraint.Priority priority) {
        return brief.constraints().stream().filter(constraint -> constraint.priority() == priority)
                .map(Brief.Constraint::instruction).toList();
    }
}
