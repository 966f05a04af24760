package org.loom.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.llm.ModelException;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Role;
import org.loom.writing.internal.BriefText;
import org.loom.writing.internal.text.Prose;

/** The loop: write, audit, and write again with the feedback, until a draft passes or the rounds run out. */
public final class Renderer {
    public static final int ROUNDS = 3;
    private static final int MOST_ROUNDS = 20;

    private Renderer() {
    }

    /**
     * Every draft is audited, the last one too. A judge that fails ends the loop, and passes nothing.
     *
     * @throws ModelException if not even a first draft can be had
     */
    public static Rendering render(Assignment assignment, int budget, Models models) {
        requireRounds(budget);
        models.require(Role.WRITING);
        models.require(Role.AUDIT);
        Auditor auditor = Auditor.of(assignment);
        List<Round> rounds = new ArrayList<>();
        while (rounds.size() < budget) {
            int number = rounds.size() + 1;
            models.monitor().progress("Writing draft " + number + " of at most " + budget, 0, 1);
            String prose;
            try {
                prose = models.text(Role.WRITING, prompt(assignment.brief(), rounds)).strip();
            } catch (ModelException failed) {
                if (rounds.isEmpty()) {
                    throw failed;
                }
                return new Rendering(rounds, failed.getMessage());
            }
            if (new Prose(prose).keys().isEmpty()) {
                return new Rendering(rounds, "Draft " + number + " has no words.");
            }
            models.monitor().progress("Auditing draft " + number, 0, 1);
            Audit audit = auditor.audit(prose, models);
            rounds.add(new Round(number, prose, audit));
            if (audit.passed() || !audit.whole()) {
                return new Rendering(rounds, audit.judgeError());
            }
        }
        return new Rendering(rounds, null);
    }

    /** @throws BadInputException for a budget out of range */
    public static void requireRounds(int budget) {
        if (budget < 1 || budget > MOST_ROUNDS) {
            throw new BadInputException("The rounds must be from 1 to " + MOST_ROUNDS + ", not " + budget + ".");
        }
    }

    /** Made of the renderer's brief, its own last draft and the feedback on all of them: there is no story here. */
    private static Prompt prompt(SceneBrief brief, List<Round> rounds) {
        Prompt prompt = Prompt.of(Renderer.class, "render").with("brief", brief.text())
                .with("style", BriefText.style(brief.style()));
        String exemplar = brief.style().exemplar();
        if (exemplar != null) {
            prompt = prompt.with("exemplar", exemplar);
        }
        if (!brief.background().isBlank()) {
            prompt = prompt.with("background", brief.background());
        }
        return rounds.isEmpty() ? prompt : prompt.with("draft", rounds.get(rounds.size() - 1).prose())
                .with("feedback", rounds.stream().flatMap(round -> round.audit().violations().stream()
                        .map(found -> "Draft " + round.iteration() + (found.evidenceQuote().isEmpty() ? ""
                                : ", " + Names.string(found.evidenceQuote())) + ": " + found.feedback()))
                        .distinct().collect(Collectors.joining("\n")));
    }
}
