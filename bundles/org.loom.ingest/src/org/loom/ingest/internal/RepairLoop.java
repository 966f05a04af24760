package org.loom.ingest.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import com.google.common.collect.Lists;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;
import org.loom.ingest.Citation;
import org.loom.ingest.Repair;
import org.loom.ingest.internal.draft.Draft;
import org.loom.ingest.internal.draft.Manuscript;
import org.loom.ingest.internal.replies.Corrections;
import org.loom.llm.ModelException;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Role;

/**
 * Checks a draft with Loom's own checks, and asks the model to mend it a bounded number of times. A clause that is
 * still a fault of form after that is removed, so that the result can always be analysed.
 */
public final class RepairLoop {
    private static final int PROBLEMS_AT_ONCE = 25;

    /** @param rounds how often the model was asked */
    public record Mended(String text, List<Repair> repairs, int rounds) {
    }

    private final Models models;
    private final Draft draft;
    private final Mender mender;
    private final String base;

    public RepairLoop(Models models, Draft draft) {
        this.models = models;
        this.draft = draft;
        mender = new Mender(draft, new HashSet<>());
        base = draft.base().map(world -> LoomPrinter.print(world.facts()) + "\n").orElse("");
    }

    public Mended run() {
        models.monitor().progress("Checking the world", 0, 1);
        Manuscript text = new Manuscript(draft);
        List<Problem> problems = problems(text);
        int rounds = 0;
        while (!problems.isEmpty() && rounds < draft.options().repairRounds()) {
            rounds++;
            models.monitor().progress("Repair round " + rounds, 0, 1);
            if (!consult(problems)) {
                break;
            }
            text = new Manuscript(draft);
            problems = problems(text);
        }
        while (dropFaults(problems)) {
            text = new Manuscript(draft);
            problems = problems(text);
        }
        text.sheet().notes().forEach(note -> report(Repair.By.RULE, note));
        problems.stream().filter(Problem.Unresolved.class::isInstance).forEach(problem -> mender.apply(problem,
                new Corrections.Fix(0, Corrections.Action.DROP, Optional.empty()))
                .ifPresent(change -> report(Repair.By.RULE, change)));
        return new Mended(text.text(), List.copyOf(draft.repairs()), rounds);
    }

    private List<Problem> problems(Manuscript text) {
        Reading reading = LoomFiles.read("draft.loom", base + text.text());
        int baseLines = (int) base.lines().count();
        List<Problem> problems = new ArrayList<>();
        text.sheet().unknown().stream().filter(unknown -> !mender.abandoned().contains(unknown))
                .forEach(unknown -> problems.add(new Problem.Unresolved(unknown)));
        List<Finding> findings = Validation.run(reading, new Subject(reading.facts()), Set.of(Check.Stage.CONTINUITY));
        // Where times differ, a circle has a link that runs backward, and that is the one to blame.
        boolean backward = findings.stream().anyMatch(each -> "effect-before-cause".equals(each.code()));
        for (Finding finding : findings) {
            int line = finding.origin().line() - baseLines;
            if (line < 1 || backward && "causal-cycle".equals(finding.code())
                    || !finding.isError() && !"dead-actor".equals(finding.code())) {
                continue;
            }
            Optional<Draft.Clause> clause = text.clauseAt(line);
            if (clause.isEmpty() && finding.isError()) {
                throw new IllegalStateException("A draft has a fault outside its clauses: " + finding);
            }
            clause.ifPresent(at -> problems.add(new Problem.Found(finding, at)));
        }
        return problems;
    }

    /** @return whether anything changed */
    private boolean consult(List<Problem> problems) {
        List<List<Problem>> batches = Lists.partition(problems, PROBLEMS_AT_ONCE);
        List<Corrections> replies;
        try {
            replies = models.all(batches.stream().map(this::prompt).<Supplier<Corrections>>map(
                    prompt -> () -> models.structured(Role.EXTRACTION, prompt, Corrections.class)).toList());
        } catch (ModelException failed) {
            if (failed.kind() != ModelException.Kind.BAD_REPLY) {
                throw failed;
            }
            report(Repair.By.RULE, "Repair went on by rule alone. " + failed.getMessage());
            return false;
        }
        int before = draft.repairs().size();
        for (int i = 0; i < batches.size(); i++) {
            List<Problem> batch = batches.get(i);
            Set<Integer> answered = new HashSet<>();
            replies.get(i).fixes().stream()
                    .filter(fix -> fix.problem() >= 1 && fix.problem() <= batch.size() && answered.add(fix.problem()))
                    .forEach(fix -> mender.apply(batch.get(fix.problem() - 1), fix)
                            .ifPresent(change -> report(Repair.By.MODEL, change)));
        }
        return draft.repairs().size() > before;
    }

    private Prompt prompt(List<Problem> batch) {
        Briefing briefing = new Briefing(draft);
        List<String> events = new ArrayList<>(briefing.worldEvents(true));
        Map<String, String> quotes = new HashMap<>();
        int last = 0;
        for (Citation event : draft.citations()) {
            events.add(event.event() + ": " + event.label());
            if (batch.stream().anyMatch(problem -> problem.owner().equals(event.event()))) {
                quotes.put(event.event(), " The prose there: " + event.quote());
                last = events.size();
            }
        }
        return Briefing.prompt("repair").with("register", briefing.register())
                .with("events", Briefing.recent(events.subList(0, Math.min(events.size(), last + PROBLEMS_AT_ONCE))))
                .with("problems", IntStream.range(0, batch.size()).mapToObj(i -> (i + 1) + ". " + batch.get(i).words()
                        + quotes.getOrDefault(batch.get(i).owner(), "")).collect(Collectors.joining("\n")));
    }

    private boolean dropFaults(List<Problem> problems) {
        int before = draft.repairs().size();
        for (Problem problem : problems) {
            if (problem instanceof Problem.Found found && found.finding().isError()
                    && !draft.amendments().dropped().contains(found.clause())) {
                report(Repair.By.RULE, mender.drop(found));
            }
        }
        return draft.repairs().size() > before;
    }

    private void report(Repair.By by, String text) {
        draft.repairs().add(new Repair(by, text));
    }
}
