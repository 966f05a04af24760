package org.loom.api.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Directing;
import org.loom.api.operations.Direction;
import org.loom.api.operations.Fork;
import org.loom.api.operations.ResultJson;
import org.loom.api.operations.SceneRequest;
import org.loom.directive.Brief;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.Target;
import org.loom.history.Notes;
import org.loom.narrative.ScoreWords;
import org.loom.story.Story;

/**
 * What would bring a score to a value at a scene, and the brief for writing it.
 *
 * @param unaware a character who must learn nothing new; null for none
 * @param pick the rank, from 1, of the change to write the brief for; null for the best
 */
public record DirectiveQuestion(Target target, String scene, @Nullable String unaware, @Nullable Integer pick)
        implements Question {
    private static final int RANKED = 8;

    public DirectiveQuestion picking(@Nullable Integer rank) {
        return new DirectiveQuestion(target, scene, unaware, rank);
    }

    @Override
    public Answer ask(World world) {
        Story story = world.story();
        String ignorant = unaware;
        Directive directive = Directive.of(story.event(scene).told(), target)
                .within(new Directive.Limits(ignorant == null ? List.of()
                        : List.of(new Directive.Ignorance(story.entity(ignorant).id(), null)), List.of(), List.of(),
                        null));
        Directing.Directed directed = Directing.of(world, directive, pick);
        Direction direction = directed.direction();
        String title = "What would bring " + ScoreWords.title(target.effect()).toLowerCase(Locale.ROOT) + " to "
                + Words.number(target.value()) + " at " + Words.quoted(direction.scene().text()) + "?";
        Candidate chosen = direction.chosen();
        boolean stays = chosen.kind() == Candidate.Kind.CANON;
        List<Candidate> best = direction.candidates().stream().limit(RANKED).toList();
        List<String> choices = IntStream.range(0, best.size()).mapToObj(i -> i + 1 + ". " + best.get(i).description())
                .toList();
        Sheet sheet = Sheet.titled(title).saying("As written, it is " + Words.number(direction.canon().score()) + "."
                + (stays ? " No change brings it nearer." : ""))
                .with("Changes, best first", IntStream.range(0, best.size()).mapToObj(i -> Line.of(choices.get(i),
                        outcome(best.get(i)), best.get(i).event())
                        .in(best.get(i).equals(chosen) ? Line.Tone.GAINED : Line.Tone.PLAIN)))
                .with("Brief for " + (stays ? "the story as it is"
                        : "change " + (direction.candidates().indexOf(chosen) + 1)),
                        brief(direction, Brief.Constraint.Priority.HARD))
                .with("If you can", brief(direction, Brief.Constraint.Priority.SOFT))
                .with("Rejected", direction.rejected().stream()
                        .map(rejection -> Line.of(rejection.description(), rejection.because(), rejection.event())));
        return new Answer(sheet, stays ? Optional.empty()
                : Optional.of(Fork.of(chosen.description(), directed.branch())
                        .aimedAt(SceneRequest.directive(directive, pick).at(scene).asked(title))),
                Notes.of("directive", chosen.description()).withQuery(title)
                        .withBrief(ResultJson.indented(direction.brief())), choices);
    }

    private static String outcome(Candidate candidate) {
        return "gives " + Words.number(candidate.score())
                + (candidate.prevented().isEmpty() ? "" : "; events lost: " + candidate.prevented().size())
                + candidate.notes().stream().map(note -> "; " + note).collect(Collectors.joining());
    }

    private static Stream<Line> brief(Direction direction, Brief.Constraint.Priority priority) {
        return direction.brief().constraints().stream().filter(constraint -> constraint.priority() == priority)
                .map(constraint -> Line.of(constraint.instruction()));
    }
}
